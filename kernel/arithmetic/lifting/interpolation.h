// Rational functions in several parameters from their values. The cost follows the degree of the
// answer, which is usually far below that of the minors in an elimination.
#pragma once

#include "kernel/arithmetic/lifting/evaluation.h"
#include "kernel/arithmetic/lifting/lifting.h"

namespace ncrank {

class Interpolation {
 public:
  Interpolation(FieldPtr functionField, LiftingProblem& problem);

  // The coefficients of the problem's values, over the target of a map from the constants: for each
  // monomial, that of the least common denominator and those of the numerators.
  std::optional<Sample> coefficients(const FieldMapPtr& constants);
  // Offers the problem the functions that have these coefficients over the constants.
  void offer(const Sample& coefficients);

  // A failure moves on to other points.
  void nextRound() { ++round_; }
  Index round() const { return round_; }
  bool hasGivenUp() const { return givenUp_; }

 private:
  struct Samples {
    SampleShape shape;
    std::vector<std::shared_ptr<const Evaluation>> points;
    std::vector<Matrix> values;
  };

  bool collect(Samples& samples, PointSequence& points, Index count);
  std::optional<Sample> fit(const Samples& samples) const;
  void raiseDegree();

  FieldPtr field_;
  LiftingProblem& problem_;
  Index round_ = 0;
  int degree_ = 0;
  std::vector<Monomial> monomials_;  // all up to that degree, by increasing degree
  bool givenUp_ = false;
};

}  // namespace ncrank
