#pragma once

#include "engine/t5l/compile/page_plan.h"

namespace t5::t5l {

/// The 0# font, which has one table for each width. A typeface gets a width that nothing else
/// needs.
class AsciiFont {
public:
    explicit AsciiFont(const AssetCatalog& catalog) : m_catalog(catalog) {}

    /// Its letters are twice as high.
    [[nodiscard]] int widthFor(const TextFace& face);
    [[nodiscard]] Bytes file() const;

private:
    const AssetCatalog& m_catalog;
    std::map<int, SmoothType> m_typefaces;
};

} // namespace t5::t5l
