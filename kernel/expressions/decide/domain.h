// The sizes at which expressions with shapes are defined. They form a cone, whose coordinates are
// the named sizes, and one more of which all fixed sizes are multiples.
#pragma once

#include "kernel/arithmetic/polyhedra/cone.h"
#include "kernel/expressions/decide/shaped_point.h"
#include "kernel/expressions/decide/shaped_rank.h"

namespace ncrank {

// It is that of all nodes so far. All three arguments must outlive it.
class Domain {
 public:
  // Throws an Error if the nodes, or an inverse of the matrix, force an equation among the sizes,
  // or if that inverse exists at no sizes.
  Domain(Expression& expression, const Notation& notation, Context& context,
         const ShapedMatrix* invertible = nullptr);

  // An inverse that exists at no sizes. If there is one, nothing else may be called.
  std::optional<Index> culprit() const { return culprit_; }

  bool hasFixedSizes() const;
  // A value for each size, at each extreme ray. Fixed sizes are multiplied too.
  std::vector<Indices> rays() const;
  // Sizes inside the cone that grow with the scale, but for the fixed ones.
  Indices innerSizes(Index scale) const;
  // Where all nodes have a value; its sizes are an even multiple of these.
  ShapedPoint pointOn(const Indices& ray, Index scale);
  ShapedPoint randomPoint(Indices sizes, Index attempt);
  Index lastNode() const { return last_; }

  // True proves that the node is zero wherever it is defined. Without fixed sizes, false proves the
  // contrary for a node that is defined inside the cone.
  bool provesZero(Index node);
  // A formula in the sizes, such as "min(m, n)". No size may be fixed.
  std::string rankOf(const ShapedMatrix& matrix);

 private:
  Indices sizesAt(const IntegerVector& coordinates) const;
  Indices inCoordinates(const Indices& bound) const;
  std::string linearText(const Indices& coefficients) const;
  // Cuts the cone if the square matrix is singular at those sizes.
  bool cutsOff(const ShapedMatrix& matrix, const Indices& sizes);
  std::optional<Index> cutByNodes(const Indices& sizes);
  void requireFullDimension(const std::string& cause);

  Expression& expression_;
  const Notation& notation_;
  Context& context_;
  Index last_;
  Indices coordinateOf_;  // for each size
  Index dimension_ = 0;
  Cone cone_{0};
  std::vector<Indices> inequalities_;
  Indices inner_;
  std::optional<Index> culprit_;
};

}  // namespace ncrank
