#pragma once

#include "engine/t5uic1/host/bank_record.h"

namespace t5 {

struct UploadOptions {
    /// Even the banks that the panel's record has already.
    bool sendsAll = false;
    /// If not, every bank is sent, and the data flash is written only to take those banks out of a
    /// record that is there.
    bool keepsRecord = true;
    /// How long it waits for a panel that has gone to come back.
    Duration patience = std::chrono::seconds(15);
    /// Is called before each bank is sent.
    std::function<void(const BankImage&)> onBank = {};
};

struct UploadOutcome {
    std::vector<int> written;
    std::vector<int> skipped;
    /// The panel was told to store it, and did not answer.
    std::optional<Bank> unconfirmed;
    /// With an error, the other banks are as they were. Uploading again goes on from there.
    Diagnostics diagnostics;

    /// One or two sentences about the banks.
    [[nodiscard]] QString summary() const;
};

/// Writes each bank to SRAM, and commits it only after all of it has been read back right.
/// The port must be connected.
[[nodiscard]] UploadOutcome upload(PanelPort& port, const UploadPlan& plan,
                                   const UploadOptions& options,
                                   Progress& progress = Progress::unwatched());

/// Roughly, at the guide's times for flash.
[[nodiscard]] Duration uploadTime(const UploadPlan& plan, int baud);

} // namespace t5
