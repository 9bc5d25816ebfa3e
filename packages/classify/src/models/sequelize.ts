import { chainOf } from '../values/objects.js';
import type { OrmProfile } from './profile.js';

export const sequelize: OrmProfile = {
  model: {
    sign: '_previousDataValues',
    columnsKey: 'dataValues',
    shadowKeys: ['_previousDataValues'],
    getterKeysOf: (model) => Object.keys(model._customGetters ?? {}),
    get: (model, key) => (model.get as (key: string) => unknown)(key),
  },
  isSql: (value) => chainOf(value).some((link) => link.constructor?.name === 'SequelizeMethod'),
};
