import { SERVICE_PROTOCOL } from "./connect/service.js";

/**
 * The part of Spark Connect's protocol that we use. A test holds every field to the descriptors in `pyspark`.
 * All fields of `oneof` groups are declared optional, which is the same on the wire and sends zero values too.
 */
export const PROTOCOL = `
syntax = "proto2";
package spark.connect;

${SERVICE_PROTOCOL}
message Command {
  optional CreateDataFrameViewCommand create_dataframe_view = 3; optional SqlCommand sql_command = 5;
  optional WriteOperation write_operation = 2; optional CheckpointCommand checkpoint_command = 14;
  optional RemoveCachedRemoteRelationCommand remove_cached_remote_relation_command = 15;
}
message CreateDataFrameViewCommand { optional Relation input = 1; optional string name = 2; optional bool replace = 4; }
message SqlCommand { optional Relation input = 6; }
message WriteOperation {
  optional SaveTable table = 4; repeated string sort_column_names = 6; optional BucketBy bucket_by = 8;
  message SaveTable { optional string table_name = 1; optional int32 save_method = 2; }
  message BucketBy { repeated string bucket_column_names = 1; optional int32 num_buckets = 2; }
  optional Relation input = 1; optional string source = 2; optional string path = 3; optional int32 mode = 5;
  repeated string partitioning_columns = 7; map<string, string> options = 9;
}
message CheckpointCommand {
  optional Relation relation = 1; optional bool local = 2; optional bool eager = 3; optional StorageLevel storage_level = 4;
}
message StorageLevel {
  optional bool use_disk = 1; optional bool use_memory = 2; optional bool use_off_heap = 3; optional bool deserialized = 4;
  optional int32 replication = 5;
}
message CheckpointCommandResult { optional CachedRemoteRelation relation = 1; }
message RemoveCachedRemoteRelationCommand { optional CachedRemoteRelation relation = 1; }

message Relation {
  optional RelationCommon common = 1;
  optional Read read = 2;
  optional Project project = 3;
  optional Filter filter = 4;
  optional Join join = 5;
  optional SetOperation set_op = 6;
  optional Sort sort = 7;
  optional Limit limit = 8;
  optional Aggregate aggregate = 9;
  optional SQL sql = 10;
  optional LocalRelation local_relation = 11;
  optional Offset offset = 13;
  optional Range range = 15;
  optional SubqueryAlias subquery_alias = 16;
  optional Repartition repartition = 17;
  optional ToDF to_df = 18;
  optional Hint hint = 24;
  optional RepartitionByExpression repartition_by_expression = 27;
  optional CachedRemoteRelation cached_remote_relation = 37;
  optional WithRelations with_relations = 41;
  optional ChunkedCachedLocalRelation chunked_cached_local_relation = 45;
}
message RelationCommon { optional int64 plan_id = 2; }
message Read {
  optional NamedTable named_table = 1;
  message NamedTable { optional string unparsed_identifier = 1; }
  optional DataSource data_source = 2;
  message DataSource {
    optional string format = 1; optional string schema = 2; map<string, string> options = 3; repeated string paths = 4;
  }
}
message Project { optional Relation input = 1; repeated Expression expressions = 3; }
message Filter { optional Relation input = 1; optional Expression condition = 2; }
message Join {
  optional Relation left = 1; optional Relation right = 2; optional Expression join_condition = 3;
  optional int32 join_type = 4;
}
message SetOperation {
  optional Relation left_input = 1; optional Relation right_input = 2; optional int32 set_op_type = 3;
  optional bool is_all = 4;
}
message Sort { optional Relation input = 1; repeated Expression.SortOrder order = 2; optional bool is_global = 3; }
message Limit { optional Relation input = 1; optional int32 limit = 2; }
message Offset { optional Relation input = 1; optional int32 offset = 2; }
message Aggregate {
  optional Relation input = 1; optional int32 group_type = 2; repeated Expression grouping_expressions = 3;
  repeated Expression aggregate_expressions = 4; repeated GroupingSets grouping_sets = 6;
  message GroupingSets { repeated Expression grouping_set = 1; }
}
message Repartition { optional Relation input = 1; optional int32 num_partitions = 2; optional bool shuffle = 3; }
message RepartitionByExpression {
  optional Relation input = 1; repeated Expression partition_exprs = 2; optional int32 num_partitions = 3;
}
message Hint { optional Relation input = 1; optional string name = 2; repeated Expression parameters = 3; }
message SQL {
  optional string query = 1; map<string, Expression> named_arguments = 4; repeated Expression pos_arguments = 5;
}
message LocalRelation { optional bytes data = 1; optional string schema = 2; }
message Range {
  optional int64 start = 1; optional int64 end = 2; optional int64 step = 3; optional int32 num_partitions = 4;
}
message SubqueryAlias { optional Relation input = 1; optional string alias = 2; }
message ToDF { optional Relation input = 1; repeated string column_names = 2; }
message CachedRemoteRelation { optional string relation_id = 1; }
message WithRelations { optional Relation root = 1; repeated Relation references = 2; }
message ChunkedCachedLocalRelation { repeated string dataHashes = 1; optional string schemaHash = 2; }

message Expression {
  optional Literal literal = 1;
  optional UnresolvedAttribute unresolved_attribute = 2;
  optional UnresolvedFunction unresolved_function = 3;
  optional UnresolvedStar unresolved_star = 5;
  optional Alias alias = 6;
  optional Cast cast = 7;
  optional SortOrder sort_order = 9;
  optional LambdaFunction lambda_function = 10;
  optional Window window = 11;
  optional UnresolvedExtractValue unresolved_extract_value = 12;
  optional UnresolvedNamedLambdaVariable unresolved_named_lambda_variable = 14;
  optional SubqueryExpression subquery_expression = 21;
  optional DirectShufflePartitionID direct_shuffle_partition_id = 22;

  message Literal {
    optional DataType null = 1; optional bytes binary = 2; optional bool boolean = 3; optional int32 byte = 4;
    optional int32 short = 5; optional int32 integer = 6; optional int64 long = 7; optional float float = 10;
    optional double double = 11; optional Decimal decimal = 12; optional string string = 13; optional int32 date = 16;
    optional int64 timestamp = 17; optional int64 timestamp_ntz = 18; optional int32 year_month_interval = 20;
    optional int64 day_time_interval = 21;
    message Decimal { optional string value = 1; optional int32 precision = 2; optional int32 scale = 3; }
  }
  message UnresolvedAttribute { optional string unparsed_identifier = 1; }
  message UnresolvedFunction {
    optional string function_name = 1; repeated Expression arguments = 2; optional bool is_distinct = 3;
    optional bool is_internal = 5;
  }
  message UnresolvedStar {}
  message DirectShufflePartitionID { optional Expression child = 1; }
  message Alias { optional Expression expr = 1; repeated string name = 2; }
  message Cast { optional Expression expr = 1; optional string type_str = 3; optional int32 eval_mode = 4; }
  message SortOrder { optional Expression child = 1; optional int32 direction = 2; optional int32 null_ordering = 3; }
  message LambdaFunction { optional Expression function = 1; repeated UnresolvedNamedLambdaVariable arguments = 2; }
  message UnresolvedNamedLambdaVariable { repeated string name_parts = 1; }
  message UnresolvedExtractValue { optional Expression child = 1; optional Expression extraction = 2; }
  message Window {
    optional Expression window_function = 1; repeated Expression partition_spec = 2; repeated SortOrder order_spec = 3;
    optional WindowFrame frame_spec = 4;
    message WindowFrame {
      optional int32 frame_type = 1; optional FrameBoundary lower = 2; optional FrameBoundary upper = 3;
      message FrameBoundary { optional bool current_row = 1; optional bool unbounded = 2; optional Expression value = 3; }
    }
  }
}
message SubqueryExpression {
  optional int64 plan_id = 1; optional int32 subquery_type = 2; repeated Expression in_subquery_values = 4;
}
message DataType {
  optional NULL null = 1;
  message NULL {}
}
`;

/** A message of the protocol, as a plain object under the field names above. */
export type Message = { readonly [field: string]: unknown };
