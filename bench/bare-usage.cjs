// As usage.js, for start-up: preloading an ES module would add the cost of Node's module loader to a bare Node.
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  const figure = { name: process.env.SIDE, ms: (user + system) / 1000 };
  process.getBuiltinModule('node:fs').writeSync(3, `${JSON.stringify(figure)}\n`);
});
