// Holds our hand-written schema to the descriptors that ship in `pyspark`.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import protobuf from "protobufjs";
import descriptor from "protobufjs/ext/descriptor.js";
import { expect, inject, test } from "vitest";
import { PROTOCOL } from "../../core/src/engines/spark/protocol.js";

/** Each generated module has its descriptor as its longest bytes literal, which needs no Python package to read. */
const PRINT_DESCRIPTORS = `
import ast, pathlib, sys
for path in pathlib.Path(sys.argv[1]).glob("*_pb2.py"):
    literals = [node.value for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.Constant)]
    print(max((value for value in literals if isinstance(value, bytes)), key=len).hex())
`;

const files = execFileSync("python3", ["-c", PRINT_DESCRIPTORS, join(inject("sparkHome"), "sql/connect/proto")])
  .toString()
  .trim()
  .split("\n")
  .map((hex) => descriptor.FileDescriptorProto.decode(Buffer.from(hex, "hex")))
  .map((file) => descriptor.FileDescriptorProto.toObject(file, { enums: String, arrays: true }));

const theirs = new Map();
(function index(messages, prefix) {
  for (const message of messages) {
    theirs.set(`${prefix}.${message.name}`, message);
    index(message.nestedType, `${prefix}.${message.name}`);
  }
})(
  files.flatMap((file) => file.messageType),
  ".spark.connect",
);

/** We write an enum as an int32, which is the same on the wire. */
function theirType({ type, typeName, label }): string {
  const entry = theirs.get(typeName);
  if (entry?.options?.mapEntry) return `map<${entry.field.map(theirType).join()}>`;
  const name = type === "TYPE_MESSAGE" ? typeName : type === "TYPE_ENUM" ? "int32" : type.slice(5).toLowerCase();
  return label === "LABEL_REPEATED" ? `repeated ${name}` : name;
}

function ourType(field: protobuf.Field): string {
  const name = field.resolvedType?.fullName ?? field.type;
  if (field instanceof protobuf.MapField) return `map<${field.keyType},${name}>`;
  return field.repeated ? `repeated ${name}` : name;
}

const messagesIn = (scope: protobuf.Namespace): protobuf.Type[] =>
  scope.nestedArray.flatMap((child) => (child instanceof protobuf.Type ? [child, ...messagesIn(child)] : []));

const ours = protobuf
  .parse(PROTOCOL, { keepCase: true })
  .root.resolveAll()
  .lookup("spark.connect") as protobuf.Namespace;

test("every field has Spark's name, number and type", () => {
  const fields = messagesIn(ours).flatMap((message) => message.fieldsArray);
  const described = fields.map(({ parent, name, fullName }) => {
    const field = theirs.get(parent!.fullName)?.field.find((candidate) => candidate.name === name);
    return field ? `${theirType(field)} ${fullName} = ${field.number}` : "missing";
  });
  expect(fields.length).toBeGreaterThan(200);
  expect(fields.map((field) => `${ourType(field)} ${field.fullName} = ${field.id}`)).toEqual(described);
});

test("every call has Spark's messages and streams", () => {
  const [service] = files.flatMap((file) => file.service);
  const signatures = service.method.map((method) =>
    [method.name, method.inputType, method.outputType, !!method.clientStreaming, !!method.serverStreaming].join(),
  );
  const calls = ours.lookupService(service.name).methodsArray.map((method) => {
    const messages = [method.resolvedRequestType!.fullName, method.resolvedResponseType!.fullName];
    return [method.name, ...messages, !!method.requestStream, !!method.responseStream].join();
  });
  expect(signatures).toEqual(expect.arrayContaining(calls));
});
