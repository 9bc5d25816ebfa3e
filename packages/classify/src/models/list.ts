// One line for each library. No two profiles may answer for the same object.
export { bson } from './bson.js';
export { drizzle } from './drizzle.js';
export { knex } from './knex.js';
export { kysely } from './kysely.js';
export { mikroOrm } from './mikro-orm.js';
export { mongoose } from './mongoose.js';
export { objection } from './objection.js';
export { pg } from './pg.js';
export { prisma } from './prisma.js';
export { sequelize } from './sequelize.js';
export { typeOrm } from './typeorm.js';
