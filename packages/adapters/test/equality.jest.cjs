const { classifiedEquality } = require('blackbar/testing');

require('./equality-cases.cjs')(globalThis, require('blackbar'), classifiedEquality);
