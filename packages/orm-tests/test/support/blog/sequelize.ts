import { DataTypes, Model, Sequelize } from 'sequelize';
import { asSqlite3 } from '../sqlite.js';
import { columnsOf, isJsonColumn, isNumberColumn, openBlog, treeOf } from './model.js';

export async function sequelizeBlog() {
  const { db, remove, tables } = openBlog();
  const queries = [];
  const sequelize = new Sequelize({
    dialect: 'sqlite',
    dialectModule: asSqlite3(db),
    logging: (sql) => queries.push(sql),
    define: { timestamps: false, freezeTableName: true },
  });
  class User extends Model {}
  class Post extends Model {}
  class Comment extends Model {
    // The `toJSON` of another model asks an included one for this, and not for its `toJSON`.
    get(...given) {
      if (typeof given[0] === 'string') return super.get(...given);
      const { approved, ...shown } = super.get(...given);
      return shown;
    }
  }
  const models = { user: User, post: Post, comment: Comment };
  const typeOf = (name) =>
    DataTypes[isNumberColumn(name) ? 'INTEGER' : isJsonColumn(name) ? 'JSON' : 'TEXT'];
  for (const [modelName, model] of Object.entries(models)) {
    const columns = columnsOf(modelName).map((name) => [
      name,
      { type: typeOf(name), primaryKey: name === 'id' },
    ]);
    model.init(Object.fromEntries(columns), { sequelize, modelName });
  }
  User.hasMany(Post, { as: 'posts', foreignKey: 'authorId' });
  User.hasMany(Comment, { as: 'comments', foreignKey: 'authorId' });
  Post.hasMany(Comment, { as: 'comments', foreignKey: 'postId' });
  Post.belongsTo(User, { as: 'author', foreignKey: 'authorId' });
  Comment.belongsTo(User, { as: 'author', foreignKey: 'authorId' });
  Comment.belongsTo(Post, { as: 'post', foreignKey: 'postId' });
  return {
    ...tables,
    queries,
    load: (table, id, paths = [], options = {}) =>
      models[table].findByPk(id, {
        include: treeOf(paths, (association, include) => ({ association, include })),
        ...options,
      }),
    save: (row, data) => row.update(data),
    close: () => sequelize.close().then(remove),
  };
}
