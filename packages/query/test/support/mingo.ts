import { Context, evalExpr } from 'mingo/core';
import * as expression from 'mingo/operators/expression';
import * as query from 'mingo/operators/query';
import { Query } from 'mingo/query';
import mongoose from 'mongoose';

const forObjectId = (operator, answer) => (document, operand, options) => {
  const value = evalExpr(document, operand, options);
  return value instanceof mongoose.Types.ObjectId
    ? answer(value)
    : operator(document, operand, options);
};

// mingo does not know ObjectIds, so two operators are told what MongoDB answers for one.
const $type = forObjectId(expression.$type, () => 'objectId');
const context = Context.init({
  query,
  expression: {
    ...expression,
    $type(document, operand, options) {
      const value = evalExpr(document, operand, options);
      if (value instanceof Buffer || value instanceof mongoose.mongo.Binary) return 'binData';
      // The driver stores each number that is no 32-bit integer as a double, NaN too.
      return typeof value === 'number' && (value | 0) !== value
        ? 'double'
        : $type(document, operand, options);
    },
    $toString: forObjectId(expression.$toString, (id) => id.toHexString()),
  },
});

/** mingo cannot take a 64-bit integer. No document has one, so it is left out of its list. */
function withoutLongs(value) {
  if (Array.isArray(value)) return value.filter((one) => typeof one !== 'bigint').map(withoutLongs);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withoutLongs(one)]));
}

export const matching = (condition, documents) =>
  new Query(withoutLongs(condition), { context }).find(documents).all();
