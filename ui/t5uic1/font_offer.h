#pragma once

#include "ui/document/analysis.h"

namespace t5::ui {

class Banner;

/// Offers to ship the project's font, when a text first has a character that the panel's own lacks.
class FontOffer : public QObject {
public:
    FontOffer(Document& document, const Analysis& analysis, Banner& banner, QObject* parent);

private:
    void consider();

    Document& m_document;
    Banner& m_banner;
    bool m_hasOffered = false;
};

} // namespace t5::ui
