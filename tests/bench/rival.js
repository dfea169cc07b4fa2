// One maximum-likelihood Weibull fit, as a user of Polars or DuckDB would make it: the engine counts the distinct
// speeds, and Newton's method does the rest. Usage: node rival.js polars|duckdb FILE COLUMN
const [engine, path, column] = process.argv.slice(2);

const counters = {
  async polars() {
    const polars = require("nodejs-polars");
    const speed = polars.col(column);
    const counted = polars.scanCSV(path).filter(speed.gt(0)).groupBy(column).agg(speed.count().alias("records"));
    return (await counted.collect()).getColumns().map((values) => values.toArray());
  },
  async duckdb() {
    const database = await require("@duckdb/node-api").DuckDBInstance.create();
    const query = `select "${column}" as speed, count(*)::double from read_csv($1) where speed > 0 group by speed`;
    return (await (await database.connect()).runAndReadAll(query, [path])).getColumns();
  },
};

function likeliestShape(speeds, counts) {
  const logs = speeds.map(Math.log);
  const meanLog = logs.reduce((sum, log, i) => sum + counts[i] * log, 0) / counts.reduce((sum, n) => sum + n, 0);
  let shape = 2;
  for (let step = 1; Math.abs(step) > 1e-9; shape -= step) {
    let weights = 0, first = 0, second = 0;
    for (let i = 0; i < logs.length; i++) {
      const weight = counts[i] * Math.exp(shape * logs[i]);
      weights += weight;
      first += weight * logs[i];
      second += weight * logs[i] * logs[i];
    }
    const tilted = first / weights;
    step = (tilted - 1 / shape - meanLog) / (second / weights - tilted * tilted + 1 / (shape * shape));
  }
  return shape;
}

counters[engine]().then(([speeds, counts]) => console.log(likeliestShape(speeds, counts)));
