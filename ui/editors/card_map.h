#pragma once

#include "engine/panel/dwin_set.h"

#include <QWidget>

#include <functional>
#include <set>

namespace t5::ui {

/// A panel's flash from top to bottom, with a block for each file. A block that can move is dragged
/// to other banks, or moved with the arrow keys.
class CardMap : public QWidget {
    Q_OBJECT

public:
    enum class Contents : std::uint8_t { Pictures, Icons, Other };

    struct Block {
        /// Stays the same when it moves.
        QString key;
        QString name;
        QStringList facts;
        /// What is said instead while it overlaps, since the names may then be the same.
        QString origin;
        Contents contents;
        BankRange banks;
    };

    struct Flash {
        int bankCount = 1;
        std::vector<Block> blocks = {};
        std::set<int> reserved = {};
        /// Whether free rows say their numbers.
        bool isNumbered = false;
        /// Whether the current block can start at a bank. Blocks stay where they are without it.
        std::function<bool(int first)> canMoveTo = {};
    };

    CardMap();

    void setFlash(Flash flash);
    /// Empty if nothing is selected.
    [[nodiscard]] QString currentKey() const { return m_current; }
    void setCurrent(const QString& key);

Q_SIGNALS:
    void currentChanged();
    void moved(int first);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRect rowsOf(BankRange banks) const;
    [[nodiscard]] int bankAt(QPointF position) const;
    /// Null if nothing is selected.
    [[nodiscard]] const Block* current() const;
    /// The blocks that share a bank with it, itself included.
    [[nodiscard]] std::vector<const Block*> rivalsOf(const Block& block) const;
    [[nodiscard]] QRect boxOf(const Block& block) const;
    void paintBlock(QPainter& painter, const Block& block) const;

    Flash m_flash;
    QString m_current;
    /// During a drag: which of the block's banks is held, and where the block would go.
    std::optional<int> m_held;
    std::optional<int> m_target;
};

} // namespace t5::ui
