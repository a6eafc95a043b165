#include "kernels/machine/cpu_features.hpp"

#include <gmock/gmock.h>

namespace rasterbench::kernels {
namespace {

using ::testing::FieldsAre;

// As a Zen 5 under KVM gives them.
constexpr CpuIdentity zen_5 = {"AuthenticAMD", 0x00B00F21, 0xFFFA3203,
                               0xF1BF07AB,     0x00405FC6, 0xE7};

TEST(CpuFeatures, DoNotDependOnTheMaker) {
  EXPECT_THAT(features_of(zen_5), FieldsAre(true, true, true, true, false, true, 0x1A));
  CpuIdentity other = zen_5;
  other.vendor = "  Shanghai  ";
  EXPECT_THAT(features_of(other), FieldsAre(true, true, true, true, false, false, 0x1A));
}

TEST(CpuFeatures, NeedTheSystemToSaveTheirRegisters) {
  CpuIdentity identity = zen_5;
  identity.saved_state = 0b111;
  EXPECT_THAT(features_of(identity), FieldsAre(true, true, false, false, false, true, 0x1A));
  identity.saved_state = 0b11;
  EXPECT_THAT(features_of(identity), FieldsAre(true, false, false, false, false, true, 0x1A));
}

#if defined(__x86_64__)
TEST(CpuFeatures, AreTheCompilersOnACpuThatItKnows) {
  if (!__builtin_cpu_is("intel") && !__builtin_cpu_is("amd")) GTEST_SKIP();
  const CpuFeatures& cpu = cpu_features();
  EXPECT_EQ(cpu.is_intel, __builtin_cpu_is("intel") != 0);
  EXPECT_EQ(cpu.is_amd, __builtin_cpu_is("amd") != 0);
  EXPECT_EQ(cpu.has_avx2, __builtin_cpu_supports("avx2") != 0);
  EXPECT_EQ(cpu.has_avx512, __builtin_cpu_supports("avx512vl") != 0);
  EXPECT_EQ(cpu.has_gfni, __builtin_cpu_supports("avx512vbmi") && __builtin_cpu_supports("gfni"));
}
#endif

}  // namespace
}  // namespace rasterbench::kernels
