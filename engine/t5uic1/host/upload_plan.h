#pragma once

#include "engine/design/model/card_settings.h"
#include "engine/diagnostics/result.h"
#include "engine/panel/dwin_set.h"

namespace t5 {

/// What one bank is to hold. It stops short of the bank's last byte, which cannot be read back.
struct BankImage {
    Bank bank{};
    Bytes contents;
    /// The file that it is part of.
    QString file;
};

using UploadPlan = std::vector<BankImage>;

/// The set's pictures and libraries, bank by bank. Libraries are laid out anew, so that no icon
/// lies across two banks. One that then needs more room first has its JPEGs rewritten without loss,
/// and failing that takes a following bank that is neither used nor `reserved`.
///
/// The set must be free of errors.
[[nodiscard]] Result<UploadPlan> planUpload(const DwinSet& set, BankSet reserved = {});

/// The 16 banks of a panel that was erased, and then got the plan.
[[nodiscard]] Bytes pictureMemoryAfter(const UploadPlan& plan);

/// A note about the set's files that only a card can bring, if it has any.
[[nodiscard]] std::optional<Diagnostic> cardOnlyFiles(const DwinSet& set, const QString& name);

} // namespace t5
