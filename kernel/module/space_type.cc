#include "kernel/module/space_type.h"

#include "kernel/module/read_matrices.h"

namespace ncrank {
namespace {

// nrows, ncols, and size for the number of generators.
BOOLEAN unaryOperation(int operation, leftv result, leftv argument) {
  if (operation != ROWS_CMD && operation != COLS_CMD && operation != COUNT_CMD) {
    return blackboxDefaultOp1(operation, result, argument);
  }
  return guarded(Tok2Cmdname(operation), [&] {
    const SpaceType::Handle stored = SpaceType::handleOf(argument);
    const MatrixSpace& space = stored->space;
    Value::integer(operation == COUNT_CMD ? space.variableCount()
                                          : (operation == ROWS_CMD ? space.rows : space.cols))
        .moveInto(result);
  });
}

}  // namespace

StoredSpace StoredSpace::convert(leftv value) {
  const bool fromForms = isMatrixLike(value);
  if (!fromForms && value->Typ() != LIST_CMD) {
    throw Error("the input has the type ", typeNameOf(value),
                "; expected a matrix, smatrix or module of linear forms, a list of constant "
                "matrices, or a matrixspace");
  }
  const RingContext context = RingContext::current();
  return {context.origin(),
          fromForms ? readForms(value, context) : readGenerators(dataOf<lists>(value), context),
          fromForms};
}

void StoredSpace::encode(Encoder& encoder) const {
  for (const Index number :
       {space.rows, space.cols, Index{fromForms}, Index{space.affine}, space.generatorCount()}) {
    encoder.word(number);
  }
  for (const Generator& generator : space.generators) encoder.generator(generator);
}

StoredSpace StoredSpace::decode(Decoder& decoder, Origin origin) {
  const Index rows = decoder.integer();
  const Index cols = decoder.integer();
  const bool fromForms = decoder.integer(0, 1) == 1;
  MatrixSpace space(origin.coefficients->field(), rows, cols, {},
                    decoder.integer(0, fromForms) == 1);
  const Index forForms = std::ssize(origin.variables) + (space.affine ? 1 : 0);
  for (Index left = fromForms ? decoder.integer(forForms, forForms) : decoder.count(); left > 0;
       --left) {
    space.generators.push_back(decoder.generator(space.field, rows, cols));
  }
  return {std::move(origin), std::move(space), fromForms};
}

std::string StoredSpace::describe() const {
  return text("matrixspace of ", space.rows, " x ", space.cols, " matrices over ",
              origin.coefficients->name(), ", with ", space.variableCount(),
              space.variableCount() == 1 ? " generator" : " generators",
              space.affine ? " and a constant term" : "");
}

void installSpaceType() { SpaceType::install()->blackbox_Op1 = unaryOperation; }

}  // namespace ncrank
