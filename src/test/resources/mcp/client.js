// Starts the command in its arguments as a server, or connects to the address that is there.
// Each line of its input is [method of the client, parameters], and gets one line back.
import { createInterface } from "node:readline";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { StreamableHTTPClientTransport } from "@modelcontextprotocol/sdk/client/streamableHttp.js";

const [command, ...args] = process.argv.slice(2);
const client = new Client({ name: "test", version: "1" });
await client.connect(
  command.startsWith("http:")
    ? new StreamableHTTPClientTransport(new URL(command))
    : new StdioClientTransport({ command, args, env: process.env, stderr: "ignore" }),
);
// From here on the client checks each result against its tool's schema.
await client.listTools();
for await (const line of createInterface({ input: process.stdin })) {
  const [method, parameters] = JSON.parse(line);
  console.log(JSON.stringify(await client[method](parameters).catch((e) => ({ thrown: e.message }))));
}
await client.close();
