#include "ui/card/bank_map.h"

#include "engine/project/edit/bank_edits.h"
#include "engine/support/tr.h"
#include "ui/card/editor.h"
#include "ui/common/icons.h"
#include "ui/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace t5::ui {
namespace {

QColor colorOf(BankFile::Kind kind)
{
    constexpr std::array<QRgb, 3> colors{0x2E7D5B, 0x2F6BB0, 0x7655A8};
    return colors.at(static_cast<std::size_t>(kind));
}

/// The files that share a bank with it, itself included.
std::vector<const BankFile*> rivalsOf(const BankFile& file, const BuiltAssets& assets)
{
    std::vector<const BankFile*> rivals;
    for (const BankFile& other : assets.bankFiles) {
        if (other.banks && other.banks->overlaps(*file.banks))
            rivals.push_back(&other);
    }
    return rivals;
}

} // namespace

BankMap::BankMap(Document& document) : m_document(document)
{
    setAccessibleName(Tr::tr("Bank map"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(260, bankCount * (fontMetrics().height() + 6));
    connect(&document, &Document::changed, this, qOverload<>(&QWidget::update));
}

const BankFile* BankMap::current() const
{
    return m_current ? m_document.assets()->find(m_current->first, m_current->second) : nullptr;
}

void BankMap::setCurrent(const BankFile* file)
{
    const auto chosen =
        file != nullptr ? std::optional(std::pair(file->kind, file->name)) : std::nullopt;
    if (std::exchange(m_current, chosen) != chosen) {
        update();
        Q_EMIT currentChanged();
    }
}

QRect BankMap::rowsOf(BankRange banks) const
{
    const int top = height() * banks.first / bankCount;
    return {0, top, width(), height() * std::min(banks.last + 1, bankCount) / bankCount - top};
}

int BankMap::bankAt(QPointF position) const
{
    return std::clamp(static_cast<int>(position.y() * bankCount / height()), 0, bankCount - 1);
}

QRect BankMap::boxOf(const BankFile& file) const
{
    if (!file.banks)
        return {};
    // Files that overlap stand side by side, so that each can be grabbed.
    const auto rivals = rivalsOf(file, *m_document.assets());
    const auto lane = static_cast<int>(std::ranges::find(rivals, &file) - rivals.begin());
    const int laneWidth = width() / static_cast<int>(std::max<std::size_t>(1, rivals.size()));
    const QRect rows = rowsOf(*file.banks);
    return QRect(lane * laneWidth, rows.top(), laneWidth, rows.height()).adjusted(3, 2, -3, -2);
}

void BankMap::paintFile(QPainter& painter, const BankFile& file) const
{
    const Project& project = m_document.project();
    const QRect box = boxOf(file);
    const bool isInTrouble = rivalsOf(file, *m_document.assets()).size() > 1 ||
                             file.banks->last >= bankCount ||
                             (banksIn(*file.banks) & project.reservedBanks).any();
    painter.setPen(&file == current() ? QPen(palette().text(), 2) : Qt::NoPen);
    painter.setBrush(isInTrouble ? QColor(0xB3382F) : colorOf(file.kind));
    painter.drawRoundedRect(box, 4, 4);

    QStringList facts{fill(Tr::tr("%1 bytes"), groupedNumber(file.contents.size())),
                      chosenBank(project, file) == automaticBank ? Tr::tr("automatic")
                                                                 : Tr::tr("fixed")};
    if (file.kind == BankFile::Kind::Picture && file.banks->first == 0)
        facts.prepend(Tr::tr("shown at power-on"));
    // Files that start at the same bank may have the same file name.
    if (isInTrouble)
        facts = {file.name};
    const QRect line = QRect(box.left(), box.top(), box.width(), rowsOf({0, 0}).height() - 4)
                           .adjusted(8, 0, -8, 0);
    const QString name = fontMetrics().elidedText(
        file.fileName.isEmpty() ? file.name : file.fileName, Qt::ElideMiddle, line.width());
    painter.setPen(Qt::white);
    painter.drawText(line, Qt::AlignVCenter, name);
    painter.drawText(
        line, Qt::AlignVCenter | Qt::AlignRight,
        fontMetrics().elidedText(facts.join("  ·  "), Qt::ElideLeft,
                                 line.width() - fontMetrics().horizontalAdvance(name) - 16));
}

void BankMap::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    BankSet used;
    for (const BankFile& file : m_document.assets()->bankFiles)
        used |= file.banks ? banksIn(*file.banks) : BankSet();
    for (int bank = 0; bank < bankCount; ++bank) {
        const QRect row = rowsOf({bank, bank}).adjusted(0, 0, 0, -1);
        const bool isReserved =
            m_document.project().reservedBanks.test(static_cast<std::size_t>(bank));
        painter.fillRect(row, palette().base());
        if (isReserved)
            painter.fillRect(row, QBrush(palette().mid().color(), Qt::BDiagPattern));
        painter.setPen(palette().color(isReserved ? QPalette::Text : QPalette::PlaceholderText));
        if (!used.test(static_cast<std::size_t>(bank)))
            painter.drawText(row.adjusted(11, 0, 0, 0), Qt::AlignVCenter,
                             isReserved ? Tr::tr("Kept as it is on the panel") : Tr::tr("Free"));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const BankFile& file : m_document.assets()->bankFiles) {
        if (file.banks)
            paintFile(painter, file);
    }
    if (m_target && current() != nullptr) {
        const QColor color =
            canMoveTo(*m_target) ? palette().highlight().color() : errorColor(palette());
        painter.setPen(QPen(color, 2, Qt::DashLine));
        painter.setBrush(QColor(color.red(), color.green(), color.blue(), 70));
        painter.drawRoundedRect(
            rowsOf(BankRange::of(*m_target, current()->contents.size())).adjusted(2, 1, -2, -1), 4,
            4);
    }
}

bool BankMap::canMoveTo(int first) const
{
    Project trial = m_document.project();
    return current() != nullptr && moveToBank(trial, *m_document.assets(), *current(), first);
}

void BankMap::moveTo(int first)
{
    if (!canMoveTo(first))
        return;
    m_document.edit(Tr::tr("Move to bank"),
                    [&, built = m_document.assets(), file = *current()](Draft& draft) {
                        moveToBank(draft.project, *built, file, first);
                    });
}

void BankMap::mousePressEvent(QMouseEvent* event)
{
    const auto& files = m_document.assets()->bankFiles;
    const auto hit = std::ranges::find_if(files, [&](const BankFile& file) {
        return boxOf(file).contains(event->position().toPoint());
    });
    setCurrent(hit != files.end() ? &*hit : nullptr);
    if (hit != files.end() && event->button() == Qt::LeftButton)
        m_held = bankAt(event->position()) - hit->banks->first;
}

void BankMap::mouseMoveEvent(QMouseEvent* event)
{
    const BankFile* file = current();
    if (!m_held || file == nullptr || !file->banks)
        return;
    const int first = std::clamp(bankAt(event->position()) - *m_held, 0,
                                 std::max(0, bankCount - file->banks->count()));
    m_target = first != file->banks->first ? std::optional(first) : std::nullopt;
    update();
}

void BankMap::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    m_held.reset();
    if (const auto target = std::exchange(m_target, std::nullopt))
        moveTo(*target);
    update();
}

void BankMap::keyPressEvent(QKeyEvent* event)
{
    const int direction = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
    if (event->key() == Qt::Key_Escape) {
        m_held = m_target = std::nullopt;
        update();
    } else if (direction != 0 && current() != nullptr && current()->banks) {
        // Past whatever is in the way.
        int first = current()->banks->first + direction;
        while (first >= 0 && first < bankCount && !canMoveTo(first))
            first += direction;
        moveTo(first);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace t5::ui
