#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace t5::ui {

/// The 16 banks from top to bottom, with a block for each file. A block is dragged to other banks,
/// or moved with the arrow keys.
class BankMap : public QWidget {
    Q_OBJECT

public:
    explicit BankMap(Document& document);

    /// Null if nothing is selected. Valid until the document changes.
    [[nodiscard]] const BankFile* current() const;
    void setCurrent(const BankFile* file);

    /// Empty for a file without banks.
    [[nodiscard]] QRect boxOf(const BankFile& file) const;

Q_SIGNALS:
    void currentChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRect rowsOf(BankRange banks) const;
    [[nodiscard]] int bankAt(QPointF position) const;
    [[nodiscard]] bool canMoveTo(int first) const;
    void moveTo(int first);
    void paintFile(QPainter& painter, const BankFile& file) const;

    Document& m_document;
    std::optional<std::pair<BankFile::Kind, QString>> m_current;
    /// During a drag: which of the block's banks is held, and where the block would go.
    std::optional<int> m_held;
    std::optional<int> m_target;
};

} // namespace t5::ui
