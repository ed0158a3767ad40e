#include "ui/t5l/set_document.h"

#include "engine/files/file_names.h"
#include "engine/t5l/compile/card_files.h"
#include "engine/t5l/protocol/system_variables.h"

namespace t5::ui {

SetDocument& SetDocument::of(Document& document)
{
    auto* found = document.findChild<SetDocument*>();
    return found != nullptr ? *found : *new SetDocument(document);
}

SetDocument::SetDocument(Document& document) : QObject(&document), m_document(document)
{
    connect(&document, &Document::changed, this, &SetDocument::follow);
    follow();
}

void SetDocument::follow()
{
    const Project& project = m_document.project();
    decltype(m_sources) sources;
    for (const CardFile& kept : project.cardFiles)
        sources.emplace_back(kept.name, m_document.images().get(kept.file).value_or(nullptr));
    const bool hasOtherFiles = std::exchange(m_sources, sources) != sources;
    if (hasOtherFiles)
        m_card = t5l::keptCardOf(project, m_document.images()).value_or(*t5l::Card::read({}));
    if (const std::pair settings(project.panel, project.config);
        std::exchange(m_settings, settings) != settings || hasOtherFiles)
        Q_EMIT changed();
    if (const auto build = t5l::Build::in(*m_document.assets());
        build && build->card && std::exchange(m_builtCard, build->card) != build->card)
        Q_EMIT rebuilt();
}

t5l::Config SetDocument::config() const
{
    return t5l::configFor(m_document.project().panel, *m_card);
}

const SetFile* SetDocument::soundFile() const
{
    const SetFile* played = t5l::findFile(set(), t5l::FileKind::Music, config().musicSlot());
    return played != nullptr ? played : t5l::findFile(set(), t5l::FileKind::Music);
}

QString SetDocument::configName() const
{
    const SetFile* file = t5l::findFile(set(), t5l::FileKind::Config);
    return file != nullptr ? file->name : "T5LCFG.CFG";
}

QString SetDocument::valuesName() const
{
    const int slot = m_card->config.valuesSlot();
    const SetFile* file = t5l::findFile(set(), t5l::FileKind::Data, slot);
    return file != nullptr ? file->name : fill("%1_Config.bin", slot);
}

void SetDocument::put(const QString& title, const QString& name, Bytes contents)
{
    const SetFile file{name, std::move(contents)};
    const auto config = t5l::kindOf(name) == t5l::FileKind::Config
                            ? t5l::Config::read(file.contents, name)
                            : cancelled(name);
    m_document.edit(title, [&](Draft& draft) {
        if (std::ranges::find(set().files, file) == set().files.end())
            t5l::keepFile(draft.project, m_document.images(), file);
        if (config) {
            draft.project.panel = t5l::withConfig(draft.project.panel, *config);
            draft.project.config.isShipped = true;
        }
    });
}

void SetDocument::putImages(const QString& title, const QString& name, const t5l::Icl& images)
{
    const auto old = std::ranges::find(set().files, name, &SetFile::name);
    put(title, name,
        t5l::writeIcl(images, old != set().files.end() ? ByteView(old->contents) : ByteView()));
}

void SetDocument::putSounds(const QString& title, const t5l::Wae& sounds)
{
    const QString oldName = soundFile() != nullptr ? soundFile()->name : QString();
    const Bytes contents = t5l::writeWae(sounds);
    const auto hasRoom = [&](int slot) {
        const BankRange wanted{slot,
                               slot + static_cast<int>((contents.size() - 1) / t5l::slotBytes)};
        return wanted.last < t5l::slotCount &&
               std::ranges::none_of(m_builtCard->set.files, [&](const SetFile& file) {
                   return file.name != oldName && t5l::slotsOf(file.name, file.contents.size())
                                                      .value_or(BankRange{-1, -1})
                                                      .overlaps(wanted);
               });
    };
    t5l::Config playing = config();
    int slot = leadingNumber(oldName).value_or(playing.musicSlot());
    for (int other = t5l::slotCount - 1; other > 0 && !hasRoom(slot); --other)
        slot = hasRoom(other) ? other : slot;
    playing.playMusicFrom(slot);
    m_document.edit(title, [&](Draft& draft) {
        const bool stays = leadingNumber(oldName) == slot;
        draft.project.cardFiles.removeIf([&](const CardFile& file) {
            return !stays && !oldName.isEmpty() && file.name == oldName;
        });
        t5l::keepFile(draft.project, m_document.images(),
                      {stays ? oldName : fill("%1.wae", slot), contents});
        if (!stays) {
            t5l::keepFile(draft.project, m_document.images(), {configName(), playing.bytes()});
            draft.project.config.isShipped = true;
        }
    });
}

void SetDocument::keepValues(const t5l::Ram& ram)
{
    Bytes values = m_card->values;
    values.resize(std::max(values.size(), t5l::Ram::size));
    std::ranges::copy(ram.bytes(t5l::system::firstUserVariable, t5l::Ram::size),
                      &values[2 * static_cast<std::size_t>(t5l::system::firstUserVariable)]);
    m_document.edit(Tr::tr("Keep the variables"), [&](Draft& draft) {
        for (Variable& variable : draft.project.variables) {
            if (const auto range = t5l::wordsOf(variable);
                range && range->end() <= static_cast<int>(t5l::Ram::size / 2))
                variable.initial = t5l::initialIn(
                    variable, ram.bytes(range->start, 2 * static_cast<std::size_t>(range->words)));
        }
        // A design's own variables are all that it has.
        if (!m_card->values.empty() || t5l::isImported(draft.project))
            t5l::keepFile(draft.project, m_document.images(), {valuesName(), values});
    });
}

} // namespace t5::ui
