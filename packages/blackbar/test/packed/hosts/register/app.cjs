require('./outlets.cjs')({
  http: require('node:http'),
  pino: require('pino'),
  winston: require('winston'),
});
