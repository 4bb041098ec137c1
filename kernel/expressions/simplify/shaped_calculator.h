// Short formulas that keep their shapes. A random point suggests each replacement, and a proof
// allows it. None brings in an inverse that does not exist on all of the domain.
#pragma once

#include "kernel/expressions/decide/domain.h"
#include "kernel/expressions/simplify/short_form.h"

namespace ncrank {

// All arguments must outlive it.
class ShapedCalculator {
 public:
  // The domain must be that of the expression, which must be defined. Larger scales see more.
  ShapedCalculator(Expression& expression, const Notation& notation, Domain& domain, Index scale);

  const Forms& forms() const { return forms_; }
  // For a node within the domain.
  FormPtr formOf(Index node);
  FormPtr tidied(const FormPtr& form);
  // True proves that it is so for general matrices, wherever the domain's nodes are defined.
  bool isInvertible(const FormPtr& form);
  // The formula, if it is proved to be a well-shaped replacement for the form; or null.
  FormPtr replacement(const FormPtr& form, const std::string& formula);

 private:
  Index nodeOf(const FormPtr& form);
  std::string keyOf(const FormPtr& form);
  bool provesEqual(const FormPtr& first, const FormPtr& second);
  FormPtr shortestKnown(const FormPtr& form);
  FormPtr withShortRuns(const Form::Summand& summand);
  FormPtr withShortTerms(const FormPtr& form);
  FormPtr multipliedOut(const Form::Summand& summand, size_t factor) const;

  Expression& expression_;
  const Notation& notation_;
  Domain& domain_;
  Forms forms_;
  Matrix one_;
  std::vector<ShapedPoint> points_;  // one inside the domain, and one on each ray
  std::map<Index, FormPtr> formOf_;
  std::map<std::string, Index> nodeOf_;   // by text
  std::map<std::string, FormPtr> known_;  // by shape and value at the first point
  std::map<std::pair<std::string, std::string>, bool> proofs_;
};

}  // namespace ncrank
