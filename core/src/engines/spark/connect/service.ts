/** The calls of Spark Connect that we make, written as the rest of the protocol is in `../protocol.ts`. */
export const SERVICE_PROTOCOL = `
service SparkConnectService {
  rpc ExecutePlan(ExecutePlanRequest) returns (stream ExecutePlanResponse);
  rpc AnalyzePlan(AnalyzePlanRequest) returns (AnalyzePlanResponse);
  rpc Config(ConfigRequest) returns (ConfigResponse);
  rpc AddArtifacts(stream AddArtifactsRequest) returns (AddArtifactsResponse);
  rpc ReattachExecute(ReattachExecuteRequest) returns (stream ExecutePlanResponse);
  rpc ReleaseExecute(ReleaseExecuteRequest) returns (ReleaseExecuteResponse);
  rpc Interrupt(InterruptRequest) returns (InterruptResponse);
  rpc FetchErrorDetails(FetchErrorDetailsRequest) returns (FetchErrorDetailsResponse);
  rpc ReleaseSession(ReleaseSessionRequest) returns (ReleaseSessionResponse);
}

message UserContext { optional string user_id = 1; }
message Plan { optional Relation root = 1; optional Command command = 2; }

message ExecutePlanRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional Plan plan = 3;
  optional string client_type = 4; repeated RequestOption request_options = 5; optional string operation_id = 6;
  optional string client_observed_server_side_session_id = 8;
  message RequestOption {
    optional ReattachOptions reattach_options = 1; optional ResultChunkingOptions result_chunking_options = 2;
  }
}
message ReattachOptions { optional bool reattachable = 1; }
message ResultChunkingOptions { optional bool allow_arrow_batch_chunking = 1; optional int64 preferred_arrow_chunk_size = 2; }
message ExecutePlanResponse {
  optional SqlCommandResult sql_command_result = 5;
  message SqlCommandResult { optional Relation relation = 1; }
  optional ArrowBatch arrow_batch = 2; optional CheckpointCommandResult checkpoint_command_result = 19;
  optional string response_id = 13; optional ResultComplete result_complete = 14;
  optional string server_side_session_id = 15; optional ExecutionProgress execution_progress = 18;
  message ArrowBatch {
    optional int64 row_count = 1; optional bytes data = 2; optional int64 start_offset = 3;
    optional int64 chunk_index = 4; optional int64 num_chunks_in_batch = 5;
  }
  message ResultComplete {}
  message ExecutionProgress {
    repeated StageInfo stages = 1;
    message StageInfo { optional int64 num_tasks = 2; optional int64 num_completed_tasks = 3; }
  }
}

message ReattachExecuteRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional string operation_id = 3;
  optional string client_type = 4; optional string last_response_id = 5;
  optional string client_observed_server_side_session_id = 6;
}
message ReleaseExecuteRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional string operation_id = 3;
  optional string client_type = 4; optional ReleaseAll release_all = 5; optional ReleaseUntil release_until = 6;
  message ReleaseAll {}
  message ReleaseUntil { optional string response_id = 1; }
}
message ReleaseExecuteResponse {}
message InterruptRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional string client_type = 3;
  optional int32 interrupt_type = 4; optional string operation_id = 6;
}
message InterruptResponse { repeated string interrupted_ids = 2; }
message FetchErrorDetailsRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional string error_id = 3;
  optional string client_type = 4;
}
message FetchErrorDetailsResponse {
  repeated Error errors = 2;
  message Error { optional string message = 2; }
}

message AnalyzePlanRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional string client_type = 3;
  optional Explain explain = 5; optional string client_observed_server_side_session_id = 17;
  message Explain { optional Plan plan = 1; optional int32 explain_mode = 2; }
}
message AnalyzePlanResponse {
  optional Explain explain = 3;
  message Explain { optional string explain_string = 1; }
}

message KeyValue { optional string key = 1; optional string value = 2; }
message ConfigRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional Operation operation = 3;
  optional string client_type = 4; optional string client_observed_server_side_session_id = 8;
  message GetOption { repeated string keys = 1; }
  message Operation { optional Set set = 1; optional GetOption get_option = 4; optional Unset unset = 6; }
  message Set { repeated KeyValue pairs = 1; }
  message Unset { repeated string keys = 1; }
}
message ConfigResponse { repeated KeyValue pairs = 2; optional string server_side_session_id = 4; }

message AddArtifactsRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional BeginChunkedArtifact begin_chunk = 4;
  optional Batch batch = 3; optional ArtifactChunk chunk = 5; optional string client_type = 6;
  optional string client_observed_server_side_session_id = 7;
  message Batch { repeated SingleChunkArtifact artifacts = 1; }
  message SingleChunkArtifact { optional string name = 1; optional ArtifactChunk data = 2; }
  message ArtifactChunk { optional bytes data = 1; optional int64 crc = 2; }
  message BeginChunkedArtifact {
    optional string name = 1; optional int64 total_bytes = 2; optional int64 num_chunks = 3;
    optional ArtifactChunk initial_chunk = 4;
  }
}
message AddArtifactsResponse {
  optional string server_side_session_id = 3;
  repeated ArtifactSummary artifacts = 1;
  message ArtifactSummary { optional string name = 1; optional bool is_crc_successful = 2; }
}

message ReleaseSessionRequest {
  optional string session_id = 1; optional UserContext user_context = 2; optional string client_type = 3;
}
message ReleaseSessionResponse {}
`;
