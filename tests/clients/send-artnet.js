// Usage: node send-artnet.js PORT FIRST_UNIVERSE HEX...   Sends each HEX as one universe, to this machine only.
const { promisify } = require('node:util');
const Artnet = require('artnet');

const [port, first, ...universes] = process.argv.slice(2);

async function main() {
  // Without a host it would broadcast.
  const sender = new Artnet({ host: '127.0.0.1', port });
  for (const [index, hex] of universes.entries()) {
    await promisify(sender.set)(Number(first) + index, 1, [...Buffer.from(hex, 'hex')]);
  }

  sender.close();
}

main();
