#include "engine/files/file_names.h"
#include "engine/files/file_transaction.h"
#include "engine/t5l/formats/file_kinds.h"
#include "ui/t5l/editors.h"
#include "ui/t5l/loudspeaker.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPainter>
#include <QToolBar>
#include <QTreeWidget>

namespace t5::ui {
namespace {

constexpr QSize waveSize{480, 36};

QIcon waveOf(ByteView sound, const QColor& color)
{
    const t5l::Samples samples = t5l::decodeSound(sound);
    std::array<int, waveSize.width()> peaks{};
    for (std::size_t index = 0; index < samples.size(); ++index) {
        int& peak = peaks.at(index * peaks.size() / samples.size());
        peak = std::max(peak, std::abs(samples[index]) * waveSize.height() / 0x10000);
    }
    QPixmap wave(waveSize);
    wave.fill(Qt::transparent);
    QPainter painter(&wave);
    for (int x = 0; const int peak : peaks)
        painter.fillRect(x++, waveSize.height() / 2 - peak, 1, 2 * peak + 1, color);
    painter.end();
    return wave;
}

class SoundEditor : public Editor {
public:
    SoundEditor(SetDocument& document, Scope scope);

private:
    void refresh() override;
    [[nodiscard]] int current() const { return m_list->currentItem()->text(0).toInt(); }
    void put(const QString& title, const t5l::Wae& sounds, int chosen);
    void play();
    /// A file whose name starts with a free number gets that one.
    void add();
    void replace();
    void renumber();
    void extract();

    SetDocument& m_document;
    t5l::Wae m_sounds;
    int m_chosen = 0;
    Loudspeaker m_loudspeaker;
    QTreeWidget* m_list = new QTreeWidget;
    QLabel* m_summary = hintLabel({});
    QList<QAction*> m_soundActions;
};

QString soundFilter()
{
    return Tr::tr("Sounds (*.wav *.WAV *.flac *.ogg *.aiff *.mp3);;All files (*)");
}

SoundEditor::SoundEditor(SetDocument& document, Scope scope) : Editor(scope), m_document(document)
{
    m_list->setAccessibleName(Tr::tr("Sounds"));
    m_list->setHeaderLabels({Tr::tr("Number"), Tr::tr("Seconds"), Tr::tr("Wave")});
    m_list->setRootIsDecorated(false);
    m_list->setIconSize(waveSize);
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    showWhenEmpty(
        m_list, Tr::tr("Add WAV files here. The host plays one by writing its number to VP 00A0."));
    m_summary->setAccessibleName(Tr::tr("Library size"));
    m_soundActions = {
        makeAction(this, {Tr::tr("Play"), "play"}, [this] { play(); }),
        makeAction(this, {Tr::tr("Stop"), "stop"}, [this] { m_loudspeaker.stop(); }),
        makeAction(this, {Tr::tr("Replace…"), "reset"}, [this] { replace(); }),
        makeAction(this, {Tr::tr("Move to…"), "front"}, [this] { renumber(); }),
        makeAction(this, {Tr::tr("Extract…"), "export"}, [this] { extract(); }),
        makeAction(this, {Tr::tr("Remove"), "delete", {QKeySequence::Delete}}, [this] {
            t5l::Wae rest = m_sounds;
            rest.erase(current());
            put(Tr::tr("Remove sound"), rest, current());
        })};
    auto* bar = new QToolBar;
    bar->setIconSize({16, 16});
    for (QAction* action :
         QList{makeAction(this, {Tr::tr("Add…"), "add", {Qt::Key_Insert}}, [this] { add(); })} +
             m_soundActions) {
        action->setShortcutContext(Qt::WidgetShortcut);
        m_list->addAction(action);
        addWithCaption(*bar, action);
    }
    body().addWidget(bar);
    body().addWidget(m_list, 1);
    body().addWidget(m_summary);
    setFocusProxy(m_list);
    connect(m_list, &QTreeWidget::itemActivated, this, [this] { play(); });
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        m_chosen = item != nullptr ? current() : m_chosen;
        for (QAction* action : std::as_const(m_soundActions))
            action->setEnabled(item != nullptr);
    });
    refreshes().follow(&document, &SetDocument::changed);
}

void SoundEditor::refresh()
{
    const SetFile* file = m_document.soundFile();
    const auto sounds = file != nullptr ? t5l::readWae(file->contents, file->name) : t5l::Wae();
    m_sounds = sounds.value_or(t5l::Wae());
    const int chosen = m_chosen;
    m_list->clear();
    for (QAction* action : std::as_const(m_soundActions))
        action->setEnabled(false);
    for (const auto& [number, sound] : m_sounds) {
        auto* item = new QTreeWidgetItem(
            m_list, {QString::number(number),
                     QString::number(static_cast<double>(sound.size()) / t5l::sampleRate, 'f', 2)});
        item->setIcon(2, waveOf(sound, palette().color(QPalette::Text)));
        if (number <= chosen || m_list->currentItem() == nullptr)
            m_list->setCurrentItem(item);
    }
    const t5l::Config config = m_document.config();
    QStringList facts;
    if (file != nullptr)
        facts << (sounds ? fill(Tr::tr("%1, %2 bytes"), file->name,
                                groupedNumber(file->contents.size()))
                         : sounds.error().toString());
    if (file != nullptr && !isLone() &&
        (!config.playsMusic() || leadingNumber(file->name) != config.musicSlot()))
        facts << Tr::tr(
            "The CFG does not choose this file as the music, so the panel does not play it.");
    m_summary->setText(facts.join("  ·  "));
}

void SoundEditor::put(const QString& title, const t5l::Wae& sounds, int chosen)
{
    m_chosen = chosen;
    if (isLone())
        m_document.put(title, m_document.soundFile()->name, t5l::writeWae(sounds));
    else
        m_document.putSounds(title, sounds);
}

void SoundEditor::play()
{
    if (!m_loudspeaker.play(t5l::decodeSound(m_sounds.at(current()))))
        m_summary->setText(Loudspeaker::noOutput());
}

void SoundEditor::add()
{
    t5l::Wae sounds = m_sounds;
    int number = -1;
    for (const QString& path :
         QFileDialog::getOpenFileNames(this, Tr::tr("Add sounds"), {}, soundFilter())) {
        number = leadingNumber(QFileInfo(path).fileName()).value_or(0);
        for (int next = 0; (number > t5l::highestSoundId || sounds.contains(number)) &&
                           next <= t5l::highestSoundId;
             ++next)
            number = next;
        if (sounds.contains(number))
            return inform(this, Tr::tr("Nothing was added."),
                          Tr::tr("A WAE file holds 256 sounds. Remove some first."));
        auto sound = t5l::loadSound(path);
        if (!sound)
            return showError(this, Tr::tr("Nothing was added."), {sound.error()});
        sounds[number] = std::move(*sound);
    }
    if (number >= 0)
        put(Tr::tr("Add sounds"), sounds, number);
}

void SoundEditor::replace()
{
    const QString path =
        QFileDialog::getOpenFileName(this, Tr::tr("Replace sound"), {}, soundFilter());
    if (path.isEmpty())
        return;
    const auto sound = t5l::loadSound(path);
    if (!sound)
        return showError(this, Tr::tr("The file cannot be used."), {sound.error()});
    t5l::Wae sounds = m_sounds;
    sounds[current()] = *sound;
    put(Tr::tr("Replace sound"), sounds, current());
}

void SoundEditor::renumber()
{
    const auto number = askForNumber(this, Tr::tr("Move sound"),
                                     Tr::tr("Its number. A sound that has it gets this one's:"),
                                     current(), {0, t5l::highestSoundId});
    if (!number || *number == current())
        return;
    t5l::Wae sounds = m_sounds;
    std::swap(sounds[current()], sounds[*number]);
    std::erase_if(sounds, [](const auto& entry) { return entry.second.empty(); });
    put(Tr::tr("Move sound"), sounds, *number);
}

void SoundEditor::extract()
{
    const QString path = askWhereToSave(this, Tr::tr("Extract sound"),
                                        QString::asprintf("%03d.wav", current()), "WAV (*.wav)");
    if (const auto written =
            path.isEmpty() ? Result<>() : writeFile(path, t5l::toWav(m_sounds.at(current())));
        !written)
        showError(this, Tr::tr("Nothing was extracted."), {written.error()});
}

} // namespace

Editor* makeSoundEditor(SetDocument& document, Scope scope)
{
    return new SoundEditor(document, scope);
}

} // namespace t5::ui
