// Linear programs with small integer constraints and an objective of any length. GLPK's floating
// point finds a basis, and exact arithmetic says what that basis proves.
#pragma once

#include <memory>

#include "kernel/arithmetic/polyhedra/sparse_system.h"

struct glp_prob;

namespace ncrank {

struct Inequality {
  SparseForm form;
  Index bound;  // form(x) <= bound
};

// Maximises objective(x) over a box. The inequalities must leave a point. Throws an Error if the
// solver fails.
class LinearProgram {
 public:
  LinearProgram(IntegerVector objective, const Indices& lower, const Indices& upper);

  void add(Inequality inequality);

  // An optimal point, approximately.
  std::vector<double> solve();
  // After `solve`: whether its bound on the objective seems to need no inequality with a bound
  // other than zero, or else was found at a scale that hides the truth.
  bool mayProveZero() const;

  // Inequalities of which the objective is exactly a positive combination. So the maximum is zero
  // if all their bounds are, and it is attained by any point at which all are equations.
  std::vector<Inequality> proof();
  // After `proof`: such a point. That it meets the other inequalities is not proved.
  Fractions exactPoint() const;

 private:
  // The inequalities whose multipliers are basic.
  Indices basis() const;
  void magnifyAround(const Indices& basis, const Fractions& multipliers);

  IntegerVector objective_;
  std::vector<Inequality> inequalities_;
  // The dual program, with a column for each inequality, so that a new one keeps the basis.
  std::unique_ptr<glp_prob, void (*)(glp_prob*)> dual_;
};

}  // namespace ncrank
