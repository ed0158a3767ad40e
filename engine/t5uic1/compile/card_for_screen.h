#pragma once

#include "engine/design/assets/built_assets.h"
#include "engine/design/assets/image_store.h"

namespace t5 {

/// Which of the look-alike screens a card is to serve.
enum class CardFor : std::uint8_t { Dwin, Dacai, All };

/// That of the project's own screen. For a clone whose files nobody can write, it says why.
[[nodiscard]] Result<CardFor> usualCardFor(const PanelSettings& panel, const QString& file);

/// A DACAI's files are `beside`. Its icons are made from their sources, and lose nothing to JPEG.
[[nodiscard]] Result<DwinSet> cardFor(CardFor screen, const Project& project,
                                      const ImageStore& images, const BuiltAssets& built);

} // namespace t5
