#include "kernel/qpa/gap_library.h"

#include <sstream>

#include "kernel/qpa/gap_arithmetic.h"
#include "kernel/qpa/gap_lists.h"
#include "kernel/qpa/gap_numbers.h"
#include "kernel/qpa/modules.h"
#include "kernel/qpa/path_algebras.h"
#include "kernel/qpa/quivers.h"

namespace ncrank::gap {
namespace {

using Table = std::map<std::string, LibraryFunction>;

Table buildTable() {
  Table table;
  const auto list = [&table](const char* names, LibraryFunction function) {
    std::istringstream words(names);
    for (std::string name; words >> name;) table.emplace(name, function);
  };
  list("GF GaloisField ZmodnZ ZmodpZ", {Effect::kNamesField, finiteField});
  list("Z", {Effect::kNamesField, primitiveRoot});
  list("CF CyclotomicField NF Field DefaultField AlgebraicExtension FunctionField",
       {Effect::kReads, someField});
  list("One", {Effect::kReads, oneOf});
  list("Zero", {Effect::kReads, zeroOf});

  list("Length Size", {Effect::kReads, length});
  list("String", {Effect::kShares, stringOfInteger});
  list("IdentityMat", {Effect::kReads, identityMatrix});
  list("NullMat", {Effect::kReads, nullMatrix});
  list("TransposedMat", {Effect::kReads, transposedMatrix});
  list("Concatenation", {Effect::kShares, concatenation});
  list("Reversed", {Effect::kShares, reversed});
  list("ListWithIdenticalEntries", {Effect::kShares, identicalEntries});
  list("ShallowCopy", {Effect::kShares, shallowCopy});
  list("StructuralCopy", {Effect::kShares, structuralCopy});
  list("Immutable", {Effect::kShares, immutableCopy});
  list("MakeImmutable", {Effect::kChangesArguments, makeImmutable});
  list("Add", {Effect::kChangesFirst, add});
  list("Append", {Effect::kChangesFirst, append});
  list("Remove", {Effect::kChangesFirst, removeItem});

  list("Quiver", {Effect::kReads, makeQuiver});
  list("DynkinQuiver", {Effect::kReads, dynkinQuiver});
  list("OppositeQuiver", {Effect::kReads, oppositeQuiver});
  list("VerticesOfQuiver", {Effect::kReads, verticesOfQuiver});
  list("ArrowsOfQuiver", {Effect::kReads, arrowsOfQuiver});
  list("NumberOfVertices", {Effect::kReads, numberOfVertices});
  list("NumberOfArrows", {Effect::kReads, numberOfArrows});
  list("PathAlgebra PathRing", {Effect::kReads, pathAlgebra});
  list("TruncatedPathAlgebra", {Effect::kReads, truncatedPathAlgebra});
  list("OppositeAlgebra OppositePathAlgebra", {Effect::kReads, oppositeAlgebra});
  list("OriginalPathAlgebra", {Effect::kReads, originalPathAlgebra});
  list("QuiverOfPathAlgebra QuiverOfPathRing", {Effect::kReads, quiverOfAlgebra});
  list("LeftActingDomain", {Effect::kReads, fieldOfAlgebra});
  list("GeneratorsOfAlgebra", {Effect::kReads, generatorsOfAlgebra});
  list("Ideal TwoSidedIdeal", {Effect::kReads, ideal});
  list("GBNPGroebnerBasis", {Effect::kReads, groebnerBasis});
  list("AssignGeneratorVariables", {Effect::kAssignsGenerators});
  list("RightModuleOverPathAlgebra RightModuleOverPathAlgebraNC",
       {Effect::kMakesModule, rightModule});
  list("DirectSumOfQPAModules", {Effect::kEncloses, directSum});
  list("RightActingAlgebra", {Effect::kReads, algebraOfModule});
  list("RightModuleHomOverAlgebra", {Effect::kEncloses});
  list("MatricesOfPathAlgebraModule MatricesOfPathAlgebraMatModuleHomomorphism", {Effect::kOpens});

  list(
      "Print Display View ViewObj PrintObj PrintArray PrintTo AppendTo Info Assert Error Exec "
      "LoadPackage RequirePackage TestPackageAvailability IsBound Dimension DimensionVector "
      "DimensionsMat NrRows NrCols NumberRows NumberColumns Rank RankMat Determinant "
      "DeterminantMat Trace TraceMat Inverse NullspaceMat TriangulizedMat BaseMat SolutionMat "
      "SemiEchelonMat Eigenvalues Eigenvectors CharacteristicPolynomial MinimalPolynomial "
      "KroneckerProduct DirectSumMat DiagonalMat MutableCopyMat TransposedMatMutable Order "
      "Position Positions Gcd Lcm Int IntFFE AbsInt Characteristic RecNames GroebnerBasis "
      "TitsUnitFormOfAlgebra EulerBilinearFormOfAlgebra",
      {Effect::kReads});
  list(
      "Flat AsSet AsList Unique DuplicateFreeList Collected Compacted Maximum "
      "Minimum Random Union Intersection Difference Cartesian Combinations Tuples VectorSpace "
      "Group ViewString PrintString DisplayString JoinStringsWithSeparator",
      {Effect::kShares});
  // Listed so that they stay harmless after a Read.
  list(
      "SimpleModules IndecProjectiveModules IndecInjectiveModules ZeroModule DualOfModule "
      "TransposeOfModule DTr TrD RadicalOfModule SocleOfModule TopOfModule RadicalSeries "
      "SocleSeries "
      "LoewyLength DecomposeModule DecomposeModuleWithMultiplicities HomOverAlgebra EndOverAlgebra "
      "ExtOverAlgebra ProjectiveCover InjectiveEnvelope AlmostSplitSequence IsomorphicModules "
      "IsIndecomposableModule IsProjectiveModule IsInjectiveModule IsSimpleQPAModule "
      "IsSemisimpleModule IsAcyclicQuiver IsFiniteDimensional CartanMatrix CoxeterMatrix",
      {Effect::kReads});
  list("List ForAll ForAny Number Perform PositionProperty", {Effect::kMaps});
  list("Filtered First Last Sum Product Set SortedList", {Effect::kSelects});
  list(
      "Sort SortBy SortParallel StableSort Sortex Shuffle Apply AddSet RemoveSet UniteSet "
      "SubtractSet IntersectSet TriangulizeMat AddRowVector MultVector",
      {Effect::kChangesArguments});
  list(
      "Read Reread ReadAsFunction ReadPackage RereadPackage ReadLib ReadPkg ReadGapRoot ReadWeb "
      "AssignGlobals DoAssignGenVars ReadTest Test TestDirectory "
      "Edit EvalString BindConstant BindingsOfClosure HideGlobalVariables UnhideGlobalVariables "
      "Setter "
      "SetOppositeQuiver SetOppositePathAlgebra ResetFilterObj Objectify",
      {Effect::kChangesAnything});
  return table;
}

bool startsWithWord(const std::string& name, std::string_view word) {
  return name.starts_with(word) && name[word.size()] >= 'A' && name[word.size()] <= 'Z';
}

}  // namespace

const LibraryFunction* listedFunction(const std::string& name) {
  static const Table table = buildTable();
  const auto known = table.find(name);
  return known == table.end() ? nullptr : &known->second;
}

Effect presumedEffect(const std::string& name) {
  if (name.ends_with("Destructive")) return Effect::kChangesArguments;
  if (startsWithWord(name, "Is") || startsWithWord(name, "Has")) return Effect::kReads;
  // Such as BindGlobal and ValueGlobal, and ASS_GVAR and READ of GAP's kernel.
  const bool reachesVariables = name.ends_with("Global") || name.ends_with("GVar") ||
                                name.ends_with("_GLOBAL") ||
                                name.find("GVAR") != std::string::npos || name.starts_with("READ");
  return reachesVariables || startsWithWord(name, "Install") || startsWithWord(name, "Declare")
             ? Effect::kChangesAnything
             : Effect::kChangesArguments;
}

}  // namespace ncrank::gap
