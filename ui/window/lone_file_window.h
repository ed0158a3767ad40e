#pragma once

#include "engine/design/file/project_file.h"
#include "ui/document/analysis.h"

#include <QMainWindow>

namespace t5::ui {

class Banner;

/// One icon library, picture, font or CFG file in its editor, with no project around it.
class LoneFileWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Nothing for a path that is no such file.
    [[nodiscard]] static std::optional<CardPart> partOf(const QString& path);
    /// Each shows a window that deletes itself. Null, after telling the user why, if the file
    /// cannot be opened.
    static LoneFileWindow* open(const QString& path, CardPart part, QWidget* parent);
    static LoneFileWindow* create(CardPart part);

    ~LoneFileWindow() override;
    Q_DISABLE_COPY_MOVE(LoneFileWindow)

    [[nodiscard]] Document& document() { return m_document; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    LoneFileWindow(CardPart part, LoadedProject contents, const QString& path);

    void buildMenus();
    void showTitle();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    [[nodiscard]] bool isForT5l() const { return m_document.project().panel.isT5l(); }
    [[nodiscard]] Result<Bytes> contentsFor(const QString& path);

    CardPart m_part;
    /// Empty for a new file.
    QString m_path;
    /// False for a picture's source, which the result must not replace.
    bool m_savesInPlace;
    Document m_document;
    Analysis m_analysis{m_document};
};

} // namespace t5::ui
