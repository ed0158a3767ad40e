#pragma once

#include "ui/document/document.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;
class QToolButton;

namespace t5::ui {

/// For a status bar: shows while images or the font are being built, and lets the user take back
/// the edit that caused it.
class BuildStatus : public QWidget {
    Q_OBJECT

public:
    explicit BuildStatus(Document& document);

private:
    void refresh();

    Document& m_document;
    QProgressBar* m_bar;
    QToolButton* m_cancel;
    QTimer m_timer;
    /// The place in the undo history that the assets were last up to date at.
    int m_builtAt = 0;
};

/// Applies what is being typed, and waits for the build. False if the user would rather not.
[[nodiscard]] bool awaitAssets(Document& document, QWidget* parent);

} // namespace t5::ui
