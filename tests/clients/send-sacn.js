// Usage: node send-sacn.js PORT FIRST_UNIVERSE HEX...   Sends each HEX as one universe, to this machine only.
const { Sender } = require('sacn');

const [port, first, ...universes] = process.argv.slice(2);

async function main() {
  for (const [index, hex] of universes.entries()) {
    // Without a unicast destination it would multicast.
    const sender = new Sender({ universe: Number(first) + index, port: Number(port), useUnicastDestination: '127.0.0.1' });
    const payload = Object.fromEntries([...Buffer.from(hex, 'hex')].map((level, i) => [i + 1, level]));
    await sender.send({ payload, useRawDmxValues: true });
    sender.close();
  }
}

main();
