#pragma once

#include "engine/design/model/hardware.h"
#include "engine/panel/set_rules.h"

namespace t5 {

inline constexpr auto configFileName = "T5UIC1.CFG";
inline constexpr auto fontFileName = "0T5UIC1.HZK";
inline constexpr std::size_t pictureMemoryBytes = bankCount * bankBytes;

[[nodiscard]] const SetRules& t5uic1Rules();

/// What the panel takes a file for. It goes by the name alone.
[[nodiscard]] FileRole roleOf(const QString& fileName);
/// For a picture or an icon library: from the name's leading number and the size.
[[nodiscard]] BankRange banksOf(const SetFile& file);
/// The first file with this role, or null.
[[nodiscard]] const SetFile* findFile(const DwinSet& set, FileRole role);
/// Pictures and icon libraries, in the order in which the panel loads them.
[[nodiscard]] std::vector<const SetFile*> bankFilesOf(const DwinSet& set);
/// The 16 banks after an erased panel has loaded the set, overlaps and all.
[[nodiscard]] Bytes pictureMemoryOf(const DwinSet& set);
/// The model that the first picture of a known size is for.
[[nodiscard]] std::optional<PanelModel> modelFromPictures(const DwinSet& set);

} // namespace t5
