#pragma once

#include "engine/t5uic1/emulator/findings.h"
#include "engine/t5uic1/protocol/types.h"

namespace t5 {

/// Counts findings in bounded memory: each case is listed once, with its first offset.
class FindingLog {
public:
    /// Further cases of a finding are counted together. One whole icon library fits.
    static constexpr std::size_t maxCasesListed = 256;

    /// Says which part of the stream the following reports are about.
    void enter(std::uint64_t offset, Opcode opcode = {});

    void report(Finding finding, FindingDetail detail = {});
    /// Reports with the current frame's opcode as the detail.
    void reportCommand(Finding finding);

    /// Those since `enter()`.
    [[nodiscard]] FindingSet current() const { return m_current; }

    /// In the order of the stream. `file` is the stream's name.
    [[nodiscard]] Diagnostics diagnostics(const QString& file) const;
    [[nodiscard]] std::uint64_t count(Finding finding) const;

private:
    struct Case {
        FindingDetail detail;
        std::uint64_t offset = 0;
        std::uint64_t count = 0;
    };

    std::array<std::vector<Case>, findingCount> m_cases;
    std::uint64_t m_offset = 0;
    Opcode m_opcode{};
    FindingSet m_current;
};

} // namespace t5
