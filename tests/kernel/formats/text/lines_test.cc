#include "kernel/formats/text/lines.h"

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(TextFiles, AreTheSameInEveryEncoding) {
  using std::string_literals::operator""s;
  for (const std::string& bytes :
       {"1\xC3\xA9"s, "\xEF\xBB\xBF\x31\xC3\xA9"s, "\xFF\xFE\x31\0\xE9\0"s, "\xFE\xFF\0\x31\0\xE9"s,
        "1\0\xE9\0"s}) {
    EXPECT_EQ(plainText(bytes), "1\xC3\xA9");
  }
  EXPECT_TRUE(mentions(errorOf([] { plainText("\x1F\x8B"); }), "gunzip"));
}

TEST(TextFiles, CountTheirLinesWithAnyEnds) {
  Lines lines("a\r\n\r # note\n b c # note");
  EXPECT_EQ(lines.nextContent('#'), "a");
  EXPECT_EQ(lines.nextContent('#'), "b c");
  EXPECT_TRUE(mentions(errorOf([&] { lines.count("1.5", "a size"); }), "line 4: expected a size"));
  EXPECT_TRUE(mentions(errorOf([&] { lines.scalar("0.5", fieldNamed("2")); }),
                       "no value in characteristic 2"));
  EXPECT_EQ(lines.next(), std::nullopt);
}

}  // namespace
}  // namespace ncrank
