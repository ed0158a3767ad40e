#pragma once

#include "ui/document/analysis.h"

#include <QListWidget>

namespace t5::ui {

/// Lists the project's problems. A click on one goes to its cause, and a button cures it.
class ProblemPanel : public QListWidget {
    Q_OBJECT

public:
    ProblemPanel(Document& document, const Analysis& analysis);

    /// Low enough to leave a 480-pixel screen its room on a small display.
    [[nodiscard]] QSize sizeHint() const override { return {400, 5 * fontMetrics().height()}; }

    /// For one that is part of a page, and no dock.
    void hideWhileEmpty();

Q_SIGNALS:
    void revealed(const t5::Place& place);

private:
    void refresh();
    void offerCure(QListWidgetItem* entry, const Problem& problem);
    void reveal(const QListWidgetItem* clicked);

    Document& m_document;
    const Analysis& m_analysis;
};

} // namespace t5::ui
