import { DataTypes, Model, Sequelize } from 'sequelize';
import { COLUMNS, rowsIn, TABLE } from './model.js';
import { asSqlite3, openDatabase } from './sqlite.js';

export async function withSequelize() {
  const { db, remove } = openDatabase();
  db.exec(`${TABLE}; CREATE TABLE owner (id TEXT PRIMARY KEY, name TEXT, pin TEXT);
    INSERT INTO owner VALUES ('u1', 'Ann', 'pin-of-owner'), ('u2', 'Eve', '')`);
  const sequelize = new Sequelize({
    dialect: 'sqlite',
    dialectModule: asSqlite3(db),
    logging: false,
    define: { timestamps: false, freezeTableName: true },
  });
  class Account extends Model {
    toJSON() {
      const { password, ...shown } = this.get();
      return shown;
    }
  }
  class Owner extends Model {
    toJSON() {
      return { id: this.id, name: this.name };
    }
  }
  Account.init(
    {
      ...Object.fromEntries(COLUMNS.map((name) => [name, DataTypes.TEXT])),
      id: { type: DataTypes.INTEGER, primaryKey: true },
      plan: DataTypes.JSON,
      address: DataTypes.JSON,
    },
    { sequelize, modelName: 'account' },
  );
  Owner.init(
    { id: { type: DataTypes.TEXT, primaryKey: true }, name: DataTypes.TEXT, pin: DataTypes.TEXT },
    { sequelize, modelName: 'owner' },
  );
  Account.belongsTo(Owner, { as: 'owner', foreignKey: 'ownerId' });
  return {
    ...rowsIn(db),
    hidesPassword: true,
    load: (options) => Account.findByPk(1, options),
    loadWithoutPassword: () => Account.findByPk(1, { attributes: { exclude: ['password'] } }),
    save: (row, data) => row.update(data),
    close: () => sequelize.close().then(remove),
  };
}
