#include "engine/t5uic1/emulator/finding_log.h"

#include "engine/diagnostics/tr.h"

namespace t5 {

void FindingLog::enter(std::uint64_t offset, Opcode opcode)
{
    m_offset = offset;
    m_opcode = opcode;
    m_current.reset();
}

void FindingLog::report(Finding finding, FindingDetail detail)
{
    m_current.set(static_cast<std::size_t>(finding));
    std::vector<Case>& cases = m_cases[static_cast<std::size_t>(finding)];
    if (const auto known = std::ranges::find(cases, detail, &Case::detail); known != cases.end())
        ++known->count;
    else if (cases.size() > maxCasesListed)
        ++cases.back().count;
    else
        cases.push_back({detail, m_offset, 1});
}

void FindingLog::reportCommand(Finding finding)
{
    report(finding, {static_cast<int>(m_opcode)});
}

Diagnostics FindingLog::diagnostics(const QString& file) const
{
    // In another family's stream, what the frames ask for means nothing. A stray frame or two may
    // be damage, and hide nothing.
    const bool isForeign = count(Finding::ForeignOpcode) > 2;
    Diagnostics result;
    for (std::size_t kind = 0; kind < findingCount; ++kind) {
        const auto finding = static_cast<Finding>(kind);
        if (isForeign && finding > Finding::FrameOverrun && finding != Finding::ForeignOpcode)
            continue;
        const std::vector<Case>& cases = m_cases[kind];
        for (std::size_t i = 0; i < cases.size(); ++i) {
            const QString message = i < maxCasesListed
                                        ? messageOf(finding, cases[i].detail)
                                        : Tr::tr("Further cases of this are not listed.");
            result.push_back({codeOf(finding), file, message, cases[i].offset, cases[i].count});
        }
    }
    std::ranges::stable_sort(result, {}, &Diagnostic::offset);
    return result;
}

std::uint64_t FindingLog::count(Finding finding) const
{
    std::uint64_t total = 0;
    for (const Case& each : m_cases[static_cast<std::size_t>(finding)])
        total += each.count;
    return total;
}

} // namespace t5
