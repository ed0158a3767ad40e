#include "ui/inspector/state_views.h"

#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/jpeg/jpeg_header.h"
#include "engine/link/inspect/hex_input.h"
#include "engine/link/inspect/log_text.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5uic1/emulator/panel.h"
#include "engine/t5uic1/formats/icon_library.h"
#include "engine/values/qt_bytes.h"
#include "ui/widgets/tile_list.h"
#include "ui/widgets/widgets.h"

#include <QFontDatabase>
#include <QGridLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QScrollBar>

namespace t5::ui {
namespace {

QPlainTextEdit* fillWithText(QWidget* parent, const QString& name)
{
    auto* text = new QPlainTextEdit;
    text->setAccessibleName(name);
    text->setReadOnly(true);
    text->setFrameShape(QFrame::NoFrame);
    (new QHBoxLayout(parent))->addWidget(text);
    parent->layout()->setContentsMargins({});
    return text;
}

class FrameView : public StateView {
public:
    explicit FrameView(Playback& playback)
        : StateView(playback), m_text(fillWithText(this, Tr::tr("Frame details")))
    {
    }

private:
    void refresh(Playback& playback) override
    {
        constexpr std::size_t mostBytesShown = 2048;
        QStringList paragraphs{Tr::tr("Power-on: no frame has arrived yet.")};
        if (playback.position() > 0) {
            Recording& recording = playback.recording();
            const LogEntry entry = recording[playback.position() - 1];
            const LogLine line = lineOf(recording, entry);
            paragraphs = {fill(Tr::tr("%1, at offset %2"), line.name, entry.offset) + '\n' +
                              line.fields,
                          toQString(toHex(recording.bytesOf(entry).first(
                              std::min<std::size_t>(entry.length, mostBytesShown))))};
            for (const Diagnostic& each : recording.diagnosticsOf(playback.position() - 1))
                paragraphs << fill("%1 [%2]: %3", nameOf(each.code.severity),
                                   toQString(each.code.name), each.message);
        }
        if (const QString text = paragraphs.join("\n\n"); text != m_text->toPlainText())
            m_text->setPlainText(text);
    }

    QPlainTextEdit* m_text;
};

class AreaView : public StateView {
public:
    explicit AreaView(Playback& playback) : StateView(playback)
    {
        auto* layout = new QGridLayout(this);
        for (int column = 0; QLabel * &view : m_views) {
            view = new QLabel;
            view->setAccessibleName(fill(Tr::tr("Virtual area %1"), column));
            view->setAlignment(Qt::AlignLeft | Qt::AlignTop);
            view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            layout->addWidget(headingLabel(view->accessibleName()), 0, column);
            layout->addWidget(view, 1, column++);
        }
        layout->setRowStretch(1, 1);
    }

private:
    void refresh(Playback& playback) override
    {
        for (std::size_t i = 0; i < m_views.size(); ++i)
            m_images.at(i) =
                toQImage(playback.panel().as<Panel>().display().area(static_cast<VirtualArea>(i)));
        fitImages();
    }

    void resizeEvent(QResizeEvent* /*event*/) override { fitImages(); }

    void fitImages()
    {
        for (std::size_t i = 0; i < m_views.size() && !m_images.at(i).isNull(); ++i)
            m_views.at(i)->setPixmap(QPixmap::fromImage(
                m_images.at(i).scaled(m_images.at(i).size().boundedTo(m_views.at(i)->size()),
                                      Qt::KeepAspectRatio, Qt::SmoothTransformation)));
    }

    std::array<QLabel*, 2> m_views{};
    std::array<QImage, 2> m_images;
};

/// The 16 banks, and the icons of the one that is chosen.
class BankView : public StateView {
public:
    explicit BankView(Playback& playback) : StateView(playback)
    {
        m_banks->setAccessibleName(Tr::tr("Banks"));
        m_icons->setAccessibleName(Tr::tr("Icons of the bank"));
        auto* layout = new QHBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(m_banks);
        layout->addWidget(m_icons);
        showWhenEmpty(m_icons, Tr::tr("Choose a bank that an icon library starts in."));
        connect(m_banks->selectionModel(), &QItemSelectionModel::currentChanged, this,
                [this] { showIcons(); });
    }

private:
    struct Icon {
        int number = 0;
        std::size_t end = 0;
        ByteView jpeg;
    };

    [[nodiscard]] ByteView from(int bank) const
    {
        return ByteView(m_memory).subspan(static_cast<std::size_t>(bank) * bankBytes);
    }

    [[nodiscard]] std::vector<Icon> iconsIn(int bank) const
    {
        std::vector<Icon> icons;
        for (int number = 0; bank >= 0 && number < iconSlotCount; ++number) {
            const IconEntry entry = iconEntry(from(bank), static_cast<std::uint8_t>(number));
            if (entry.liesWithin(from(bank).size()) &&
                inspectJpeg(from(bank).subspan(entry.offset, entry.length)))
                icons.push_back({number, entry.offset + entry.length,
                                 from(bank).subspan(entry.offset, entry.length)});
        }
        return icons;
    }

    void refresh(Playback& playback) override
    {
        const ByteView memory = playback.panel().as<Panel>().pictureMemory();
        if (std::ranges::equal(memory, m_memory))
            return;
        m_memory.assign(memory.begin(), memory.end());
        std::vector<TileList::Tile> tiles;
        BankRange library{-1, -1};
        for (int bank = 0; bank < bankCount; ++bank) {
            const std::vector<Icon> icons = iconsIn(bank);
            const QImage picture =
                bank > library.last ? decodeJpegToImage(from(bank).first(bankBytes)) : QImage();
            if (!icons.empty())
                library = banksFor(bank, std::ranges::max(icons, {}, &Icon::end).end);
            const QString what = !icons.empty()         ? fill(Tr::tr("icons (%1)"), icons.size())
                                 : bank <= library.last ? fill(Tr::tr("part of %1"), library.first)
                                 : picture.isNull()     ? Tr::tr("empty")
                                                        : Tr::tr("picture");
            tiles.push_back({icons.empty() ? picture : decodeJpegToImage(icons.front().jpeg),
                             fill("%1: %2", bank, what), what,
                             !icons.empty() || !picture.isNull()});
        }
        m_banks->setTiles(bankCount, {104, 54},
                          [tiles](int bank) { return tiles.at(static_cast<std::size_t>(bank)); });
        showIcons();
    }

    void showIcons()
    {
        std::vector<TileList::Tile> tiles;
        for (const Icon& icon : iconsIn(m_banks->currentIndex().row())) {
            const QImage image = decodeJpegToImage(icon.jpeg);
            tiles.push_back(
                {image, QString::number(icon.number), argumentText(toSize(image.size()))});
        }
        m_icons->setTiles(static_cast<int>(tiles.size()), {36, 36},
                          [tiles](int index) { return tiles.at(static_cast<std::size_t>(index)); });
    }

    TileList* m_banks = new TileList;
    TileList* m_icons = new TileList;
    Bytes m_memory;
};

class MemoryView : public StateView {
public:
    MemoryView(Playback& playback, Memory memory)
        : StateView(playback), m_which(memory),
          m_text(fillWithText(this, memory == Memory::Sram ? Tr::tr("SRAM") : Tr::tr("Data flash")))
    {
        m_text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    }

private:
    void refresh(Playback& playback) override
    {
        const ByteView memory = playback.panel().as<Panel>().memory(m_which);
        if (std::ranges::equal(memory, m_shown))
            return;
        m_shown.assign(memory.begin(), memory.end());
        const int scrolled = m_text->verticalScrollBar()->value();
        m_text->setPlainText(hexDump(memory, 0));
        m_text->verticalScrollBar()->setValue(scrolled);
    }

    Memory m_which;
    QPlainTextEdit* m_text;
    Bytes m_shown;
};

} // namespace

StateView::StateView(Playback& playback)
    : m_playback(playback), m_refresh(
                                [this] {
                                    if (isVisible())
                                        refresh(m_playback);
                                },
                                std::chrono::milliseconds(60))
{
    m_refresh.follow(&playback, &Playback::moved);
}

void StateView::showEvent(QShowEvent* /*event*/)
{
    refresh(m_playback);
}

StateView* makeFrameView(Playback& playback)
{
    return new FrameView(playback);
}

StateView* makeAreaView(Playback& playback)
{
    return new AreaView(playback);
}

StateView* makeBankView(Playback& playback)
{
    return new BankView(playback);
}

StateView* makeMemoryView(Playback& playback, Memory memory)
{
    return new MemoryView(playback, memory);
}

} // namespace t5::ui
