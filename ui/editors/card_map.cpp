#include "ui/editors/card_map.h"

#include "engine/diagnostics/tr.h"
#include "ui/appearance/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {

CardMap::CardMap()
{
    setAccessibleName(Tr::tr("Bank map"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void CardMap::setFlash(Flash flash)
{
    m_flash = std::move(flash);
    setMinimumSize(260, m_flash.bankCount * (fontMetrics().height() + 6));
    update();
}

const CardMap::Block* CardMap::current() const
{
    const auto found = std::ranges::find(m_flash.blocks, m_current, &Block::key);
    return found != m_flash.blocks.end() ? &*found : nullptr;
}

void CardMap::setCurrent(const QString& key)
{
    if (std::exchange(m_current, key) != key) {
        update();
        Q_EMIT currentChanged();
    }
}

QRect CardMap::rowsOf(BankRange banks) const
{
    const int top = height() * banks.first / m_flash.bankCount;
    return {0, top, width(),
            height() * std::min(banks.last + 1, m_flash.bankCount) / m_flash.bankCount - top};
}

int CardMap::bankAt(QPointF position) const
{
    return std::clamp(static_cast<int>(position.y() * m_flash.bankCount / height()), 0,
                      m_flash.bankCount - 1);
}

std::vector<const CardMap::Block*> CardMap::rivalsOf(const Block& block) const
{
    std::vector<const Block*> rivals;
    for (const Block& other : m_flash.blocks) {
        if (other.banks.overlaps(block.banks))
            rivals.push_back(&other);
    }
    return rivals;
}

QRect CardMap::boxOf(const Block& block) const
{
    // Files that overlap stand side by side, so that each can be grabbed.
    const auto rivals = rivalsOf(block);
    const auto lane = static_cast<int>(std::ranges::find(rivals, &block) - rivals.begin());
    const int laneWidth = width() / static_cast<int>(std::max<std::size_t>(1, rivals.size()));
    const QRect rows = rowsOf(block.banks);
    return QRect(lane * laneWidth, rows.top(), laneWidth, rows.height()).adjusted(3, 2, -3, -2);
}

void CardMap::paintBlock(QPainter& painter, const Block& block) const
{
    constexpr std::array<QRgb, 3> colors{0x2E7D5B, 0x2F6BB0, 0x7655A8};
    const QRect box = boxOf(block);
    const bool isInTrouble = rivalsOf(block).size() > 1 || block.banks.last >= m_flash.bankCount ||
                             m_flash.reserved.lower_bound(block.banks.first) !=
                                 m_flash.reserved.upper_bound(block.banks.last);
    painter.setPen(&block == current() ? QPen(palette().text(), 2) : Qt::NoPen);
    painter.setBrush(
        QColor(isInTrouble ? 0xB3382F : colors.at(static_cast<std::size_t>(block.contents))));
    painter.drawRoundedRect(box, 4, 4);

    const QRect line = QRect(box.left(), box.top(), box.width(), rowsOf({0, 0}).height() - 4)
                           .adjusted(8, 0, -8, 0);
    const QString name = fontMetrics().elidedText(block.name, Qt::ElideMiddle, line.width());
    painter.setPen(Qt::white);
    painter.drawText(line, Qt::AlignVCenter, name);
    painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight,
                     fontMetrics().elidedText(
                         isInTrouble ? block.origin : block.facts.join("  ·  "), Qt::ElideLeft,
                         line.width() - fontMetrics().horizontalAdvance(name) - 16));
}

void CardMap::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    for (int bank = 0; bank < m_flash.bankCount; ++bank) {
        const QRect row = rowsOf({bank, bank}).adjusted(0, 0, 0, -1);
        const bool isReserved = m_flash.reserved.contains(bank);
        painter.fillRect(row, palette().base());
        if (isReserved)
            painter.fillRect(row, QBrush(palette().mid().color(), Qt::BDiagPattern));
        painter.setPen(palette().color(isReserved ? QPalette::Text : QPalette::PlaceholderText));
        if (std::ranges::none_of(m_flash.blocks, [bank](const Block& block) {
                return block.banks.overlaps({bank, bank});
            })) {
            painter.drawText(row.adjusted(11, 0, 0, 0), Qt::AlignVCenter,
                             isReserved ? Tr::tr("Kept as it is on the panel") : Tr::tr("Free"));
            painter.drawText(row.adjusted(0, 0, -11, 0), Qt::AlignVCenter | Qt::AlignRight,
                             m_flash.isNumbered ? QString::number(bank) : QString());
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Block& block : m_flash.blocks)
        paintBlock(painter, block);
    if (m_target && current() != nullptr) {
        const QColor color =
            m_flash.canMoveTo(*m_target) ? palette().highlight().color() : errorColor(palette());
        painter.setPen(QPen(color, 2, Qt::DashLine));
        painter.setBrush(QColor(color.red(), color.green(), color.blue(), 70));
        painter.drawRoundedRect(
            rowsOf({*m_target, *m_target + current()->banks.count() - 1}).adjusted(2, 1, -2, -1), 4,
            4);
    }
}

void CardMap::mousePressEvent(QMouseEvent* event)
{
    const auto hit = std::ranges::find_if(m_flash.blocks, [&](const Block& block) {
        return boxOf(block).contains(event->position().toPoint());
    });
    if (hit != m_flash.blocks.end() && event->button() == Qt::LeftButton && m_flash.canMoveTo)
        m_held = bankAt(event->position()) - hit->banks.first;
    setCurrent(hit != m_flash.blocks.end() ? hit->key : QString());
}

void CardMap::mouseMoveEvent(QMouseEvent* event)
{
    const Block* block = current();
    if (!m_held || block == nullptr)
        return;
    const int first = std::clamp(bankAt(event->position()) - *m_held, 0,
                                 std::max(0, m_flash.bankCount - block->banks.count()));
    m_target = first != block->banks.first ? std::optional(first) : std::nullopt;
    update();
}

void CardMap::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_held.reset();
    if (const auto target = std::exchange(m_target, std::nullopt);
        target && m_flash.canMoveTo(*target))
        Q_EMIT moved(*target);
    update();
}

void CardMap::keyPressEvent(QKeyEvent* event)
{
    const int direction = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
    if (event->key() == Qt::Key_Escape) {
        m_held = m_target = std::nullopt;
        update();
    } else if (direction != 0 && current() != nullptr && m_flash.canMoveTo) {
        // Past whatever is in the way.
        for (int first = current()->banks.first + direction;
             first >= 0 && first < m_flash.bankCount; first += direction) {
            if (m_flash.canMoveTo(first)) {
                Q_EMIT moved(first);
                break;
            }
        }
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace t5::ui
