#include "kernel/invariants/parametric_space.h"

#include <algorithm>

#include "kernel/fields/function_field.h"
#include "kernel/polynomials/polynomial_arithmetic.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

Polynomial univariate(const SparsePolynomial& sparse) {
  Indices powers;
  for (const Monomial& monomial : sparse.monomials) powers.push_back(monomial.front());
  return Polynomial(sparse.coefficients.spreadCols(powers, std::ranges::max(powers) + 1));
}

}  // namespace

ClearedSpace clearedOfDenominators(const MatrixSpace& space) {
  const FunctionField* functions = asFunctionField(space.field);
  if (functions == nullptr || functions->parameters() != 1) {
    throw Error(
        "the field must be F(t), with one transcendental parameter t, as in ring R = "
        "(0,t),(x,y),dp");
  }
  const FieldPtr& constants = functions->constants();
  Polynomial common(Matrix::scalar(constants, 1));
  for (const Generator& generator : space.generators) {
    generator.forEachEntry([&](Index, Index, const Element* value) {
      const Polynomial own = univariate(functions->toFraction(value).denominator);
      if (own.degree() > 0) common = common * divide(own, gcdOf(own, common)).quotient.monic();
    });
  }
  std::vector<std::vector<GeneratorBuilder>> builders;
  const auto reach = [&](Index power) {
    while (std::ssize(builders) <= power) {
      requireMemory(512 * static_cast<double>(space.generatorCount()),
                    "the powers of the parameter");
      builders.emplace_back(space.generatorCount(),
                            GeneratorBuilder(constants, space.rows, space.cols));
    }
  };
  reach(0);
  for (Index g = 0; g < space.generatorCount(); ++g) {
    space.generators[g].forEachEntry([&](Index i, Index j, const Element* value) {
      checkpoint();
      const Fraction fraction = functions->toFraction(value);
      const Polynomial entry = divide(common, univariate(fraction.denominator)).quotient *
                               univariate(fraction.numerator);
      reach(entry.degree());
      entry.coefficients().forEachNonZero([&](Index, Index power, const Element* coefficient) {
        builders[power][g].add(i, j, coefficient);
      });
    });
  }
  ParametricSpace numerator;
  for (std::vector<GeneratorBuilder>& term : builders) {
    MatrixSpace& coefficient = numerator.terms.emplace_back(
        constants, space.rows, space.cols, std::vector<Generator>(), space.constant);
    for (GeneratorBuilder& builder : term) coefficient.generators.push_back(builder.finish());
  }
  return {std::move(numerator), std::move(common)};
}

}  // namespace ncrank
