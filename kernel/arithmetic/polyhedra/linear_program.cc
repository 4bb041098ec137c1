#include "kernel/arithmetic/polyhedra/linear_program.h"

#include <glpk.h>
#include <algorithm>

#include "kernel/arithmetic/polyhedra/glpk_errors.h"
#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {
namespace {

constexpr double kNegligible = 1e-9;
// A magnified multiplier may fall by this much. If it does, the magnification is made anew.
constexpr double kFarthest = 1e5;

// GLPK counts from 1.
int glpkIndex(Index index) { return static_cast<int>(index + 1); }

// In slices of time, so that it can be stopped.
bool runSimplex(glp_prob* program, int method) {
  constexpr int kMilliseconds = 200;
  glp_smcp options;
  glp_init_smcp(&options);
  options.msg_lev = GLP_MSG_OFF;
  options.meth = method;
  options.tm_lim = kMilliseconds;
  options.tol_bnd = options.tol_dj = kNegligible;
  int outcome = GLP_ETMLIM;
  while (outcome == GLP_ETMLIM) {
    checkpoint();
    callGlpk([&] { outcome = glp_simplex(program, &options); });
  }
  return outcome == 0 && glp_get_status(program) == GLP_OPT;
}

bool isCombination(IntegerVector objective, const std::vector<SparseForm>& rows,
                   const Fractions& multipliers) {
  for (size_t v = 0; v < rows.size(); ++v) {
    fmpz* rest = objective[v].get();
    fmpz_mul(rest, rest, multipliers.denominator.get());
    for (const auto& [k, coefficient] : rows[v])
      fmpz_submul(rest, multipliers.numerators[k].get(), Integer(coefficient).get());
    if (!fmpz_is_zero(rest)) return false;
  }
  return fmpz_sgn(multipliers.denominator.get()) > 0;
}

}  // namespace

LinearProgram::LinearProgram(IntegerVector objective, const Indices& lower, const Indices& upper)
    : objective_(std::move(objective)), dual_(nullptr, glp_delete_prob) {
  const Integer height = heightOf(objective_);
  callGlpk([&] {
    dual_.reset(glp_create_prob());
    glp_add_rows(dual_.get(), static_cast<int>(objective_.size()));
  });
  for (Index v = 0; v < std::ssize(objective_); ++v) {
    const double value = ratioOf(objective_[v], height);
    glp_set_row_bnds(dual_.get(), glpkIndex(v), GLP_FX, value, value);
    add({{{v, 1}}, upper[v]});
    add({{{v, -1}}, -lower[v]});
    // The best corner of the box. A fixed row that is not basic never becomes so.
    glp_set_row_stat(dual_.get(), glpkIndex(v), GLP_NS);
    glp_set_col_stat(dual_.get(), glpkIndex(2 * v + (fmpz_sgn(objective_[v].get()) > 0 ? 0 : 1)),
                     GLP_BS);
  }
}

void LinearProgram::add(Inequality inequality) {
  // This is for GLPK's lists, and the factors of its basis.
  requireMemory(512 + 512 * static_cast<double>(inequality.form.size()), "a linear program");
  std::vector<int> rows{0};
  std::vector<double> values{0};
  for (const auto& [v, coefficient] : inequality.form) {
    rows.push_back(glpkIndex(v));
    values.push_back(static_cast<double>(coefficient));
  }
  callGlpk([&] {
    const int column = glp_add_cols(dual_.get(), 1);
    glp_set_mat_col(dual_.get(), column, static_cast<int>(rows.size() - 1), rows.data(),
                    values.data());
    glp_set_col_bnds(dual_.get(), column, GLP_LO, 0, 0);
    glp_set_obj_coef(dual_.get(), column, static_cast<double>(inequality.bound));
  });
  inequalities_.push_back(std::move(inequality));
}

std::vector<double> LinearProgram::solve() {
  if (!runSimplex(dual_.get(), GLP_PRIMAL) && !runSimplex(dual_.get(), GLP_DUALP))
    throw Error("GLPK could not solve a linear program");
  std::vector<double> point(objective_.size());
  for (Index v = 0; v < std::ssize(point); ++v)
    point[v] = glp_get_row_dual(dual_.get(), glpkIndex(v));
  return point;
}

bool LinearProgram::mayProveZero() const {
  bool needsABound = false;
  for (Index k = 0; k < std::ssize(inequalities_); ++k) {
    const double least = glp_get_col_lb(dual_.get(), glpkIndex(k));
    if (least == -kFarthest && glp_get_col_stat(dual_.get(), glpkIndex(k)) != GLP_BS) return true;
    needsABound =
        needsABound || (inequalities_[k].bound != 0 &&
                        glp_get_col_prim(dual_.get(), glpkIndex(k)) - least > 10 * kNegligible);
  }
  return !needsABound;
}

Indices LinearProgram::basis() const {
  Indices basic;
  for (Index k = 0; k < std::ssize(inequalities_); ++k) {
    if (glp_get_col_stat(dual_.get(), glpkIndex(k)) == GLP_BS) basic.push_back(k);
  }
  ensure(basic.size() == objective_.size(), "the simplex method keeps fixed rows out of its basis");
  return basic;
}

// Iterative refinement, after Gleixner, Steffy and Wolter: the unknowns become the changes of the
// multipliers, in the unit of the most negative one.
void LinearProgram::magnifyAround(const Indices& basis, const Fractions& multipliers) {
  Integer unit;
  for (const Integer& multiplier : multipliers.numerators) {
    if (fmpz_cmp(multiplier.get(), unit.get()) < 0) unit = multiplier;
  }
  for (Index k = 0; k < std::ssize(inequalities_); ++k)
    glp_set_col_bnds(dual_.get(), glpkIndex(k), GLP_LO, 0, 0);
  for (Index k = 0; k < std::ssize(basis); ++k) {
    glp_set_row_bnds(dual_.get(), glpkIndex(k), GLP_FX, 0, 0);
    glp_set_col_bnds(dual_.get(), glpkIndex(basis[k]), GLP_LO,
                     std::max(-kFarthest, ratioOf(multipliers.numerators[k], unit)), 0);
  }
}

std::vector<Inequality> LinearProgram::proof() {
  for (;;) {
    solve();
    const Indices basic = basis();
    std::vector<SparseForm> rows(basic.size());
    for (Index k = 0; k < std::ssize(basic); ++k) {
      for (const auto& [v, coefficient] : inequalities_[basic[k]].form)
        rows[v].emplace_back(k, coefficient);
    }
    const Fractions multipliers = solveSquareSystem(rows, objective_);
    if (std::ranges::any_of(multipliers.numerators,
                            [](const Integer& value) { return fmpz_sgn(value.get()) < 0; })) {
      magnifyAround(basic, multipliers);
      runSimplex(dual_.get(), GLP_DUALP);
      continue;
    }
    ensure(isCombination(objective_, rows, multipliers), "the multipliers solve their system");
    std::vector<Inequality> used;
    for (size_t k = 0; k < basic.size(); ++k) {
      if (!fmpz_is_zero(multipliers.numerators[k].get())) used.push_back(inequalities_[basic[k]]);
    }
    return used;
  }
}

Fractions LinearProgram::exactPoint() const {
  std::vector<SparseForm> rows;
  IntegerVector bounds;
  for (const Index k : basis()) {
    rows.push_back(inequalities_[k].form);
    bounds.emplace_back(inequalities_[k].bound);
  }
  return solveSquareSystem(rows, std::move(bounds));
}

}  // namespace ncrank
