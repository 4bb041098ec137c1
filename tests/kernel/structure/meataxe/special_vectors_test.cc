#include "kernel/structure/meataxe/special_vectors.h"

#include "tests/kernel/common/modules.h"
#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(SpecialVectors, OfTheBasisGenerateASmallPart) {
  Random random(1);
  const Localisation localised = unweighted(spins(fieldNamed("Q"), 4));
  // The state in which all spins are alike has the highest weight.
  EXPECT_EQ(dimensionsOf(spinUnitVectors(localised, nullptr, random).value()), Indices{5});
  EXPECT_EQ(dimensionsOf(spinUnitForms(localised, random).value()), Indices{11});
  const auto never = [](const Representation&, const Subrepresentation&) { return false; };
  EXPECT_FALSE(spinUnitVectors(localised, never, random));
}

TEST(SpecialVectors, AreEigenvectorsWhereTheBasisHidesThem) {
  Random random(1);
  const FieldPtr field = fieldNamed("Qw");
  const Representation simple =
      loopsOf({matrixOf(field, {{0, -1}, {1, -1}}), matrixOf(field, {{0, 1}, {1, 0}})});
  const Localisation localised = unweighted(hidden(directSum({&simple, &simple}), random));
  EXPECT_FALSE(spinUnitVectors(localised, nullptr, random));
  const Subrepresentation copy = spinEigenvectors(localised, nullptr, random).value();
  EXPECT_EQ(dimensionsOf(copy), Indices{2});
  EXPECT_FALSE(localised.original().arrowLeaving(copy));
}

}  // namespace
}  // namespace ncrank
