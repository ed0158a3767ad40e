#include "engine/t5uic1/host/mirror.h"

#include "engine/t5uic1/compile/drawing.h"
#include "engine/t5uic1/compile/preview.h"
#include "engine/t5uic1/protocol/encoder.h"
#include "engine/values/qt_bytes.h"

#include <QHash>

namespace t5 {
namespace {

/// Empty if there is none.
ByteView iconIn(ByteView banks, Bank library, std::uint8_t number)
{
    const ByteView contents = banks.subspan(static_cast<std::size_t>(library) * bankBytes);
    const IconEntry entry = iconEntry(contents, number);
    return entry.liesWithin(contents.size()) ? contents.subspan(entry.offset, entry.length)
                                             : ByteView();
}

} // namespace

void Mirror::setBanks(Bytes pictureMemory)
{
    m_banks = std::move(pictureMemory);
    forgetScreen();
}

void Mirror::adopt(const MirrorTarget& target)
{
    const PanelSettings settings = target.project.panel.withCrc(m_crc);
    const bool isOtherPanel = std::exchange(m_settings, settings) != settings;
    if (isOtherPanel || !m_sequencer)
        m_sequencer.emplace(settings);
    if (std::exchange(m_assets, target.assets) != target.assets || isOtherPanel) {
        m_sentIcons.clear();
        m_model.emplace(setupFor(*m_assets, settings));
        m_model->feed(encode(Commands(m_sram.contents().begin(), m_sram.contents().end()), m_crc));
    }
}

bool Mirror::holds(Bank library, std::uint8_t icon) const
{
    return std::ranges::equal(iconIn(m_banks, library, icon),
                              iconIn(m_model->pictureMemory(), library, icon));
}

bool Mirror::holds(const SetAnimation& animation) const
{
    for (int icon = animation.firstIcon; icon <= animation.lastIcon; ++icon) {
        if (!holds(animation.library, static_cast<std::uint8_t>(icon)))
            return false;
    }
    return true;
}

void Mirror::review(Drawing& drawing)
{
    const auto hashOf = [this](Bank library, std::uint8_t icon) {
        return qHash(QByteArrayView(iconIn(m_model->pictureMemory(), library, icon)));
    };
    const auto notePicture = [this](Bank bank) {
        const BankFile* file =
            m_assets->find(BankFile::Kind::Picture, m_assets->catalog.pictures.key(bank));
        if (file != nullptr &&
            !startsWith(ByteView(m_banks).subspan(static_cast<std::size_t>(bank) * bankBytes),
                        file->contents))
            m_lacking << file->name;
    };
    m_lacking.clear();
    for (DrawItem& item : drawing.items) {
        if (const auto* icon = std::get_if<DrawIcons>(&item.command)) {
            item.content = hashOf(icon->library, icon->icons.front());
        } else if (auto* sent = std::get_if<DrawSramIcon>(&item.command)) {
            // It has to share SRAM with the previews, so `route()` finds it a place.
            if (!m_sentIcons.contains(item.sentJpeg))
                m_sentIcons << item.sentJpeg;
            item.content = qHash(item.sentJpeg);
            sent->address =
                static_cast<std::uint16_t>(m_sentIcons.indexOf(std::exchange(item.sentJpeg, {})));
        } else if (const auto* animation = std::get_if<SetAnimation>(&item.command);
                   animation != nullptr && !holds(*animation)) {
            item.content = hashOf(animation->library, animation->firstIcon);
            for (const auto [name, place] : m_assets->catalog.icons.asKeyValueRange()) {
                if (place.library == animation->library && place.number == animation->firstIcon)
                    m_lacking << name;
            }
        } else if (const auto* picture = std::get_if<ShowPicture>(&item.command)) {
            notePicture(picture->bank);
        } else if (item.picture) {
            notePicture(*item.picture);
        }
    }
    m_lacking.removeDuplicates();
}

void Mirror::route(Commands& commands, const Command& command)
{
    const auto drawIcon = [&](const DrawIcons& icon) {
        const ByteView jpeg = iconIn(m_model->pictureMemory(), icon.library, icon.icons.front());
        if (holds(icon.library, icon.icons.front()) || jpeg.empty() ||
            jpeg.size() > SramIcons::roomBytes)
            commands.emplace_back(icon);
        else
            m_sram.draw(commands, icon, jpeg, m_crc);
    };
    if (const auto* icon = std::get_if<DrawIcons>(&command)) {
        drawIcon(*icon);
    } else if (const auto* sent = std::get_if<DrawSramIcon>(&command)) {
        if (const ByteView jpeg = viewOf(m_sentIcons.at(sent->address));
            jpeg.size() <= SramIcons::roomBytes)
            m_sram.draw(commands, {sent->at, {sent->opaque, false, sent->enhanced}, {}, {}}, jpeg,
                        m_crc);
    } else if (const auto* animation = std::get_if<SetAnimation>(&command)) {
        const auto slot = static_cast<std::uint16_t>(1U << animation->slot);
        const bool runs = holds(*animation);
        m_stillSlots =
            static_cast<std::uint16_t>(runs ? m_stillSlots & ~slot : m_stillSlots | slot);
        runs ? commands.push_back(command)
             : drawIcon({animation->at, {}, animation->library, {animation->firstIcon}});
    } else if (const auto* switched = std::get_if<SwitchAnimations>(&command)) {
        // Such a slot still has the settings of whatever ran in it before.
        commands.emplace_back(
            SwitchAnimations{static_cast<std::uint16_t>(switched->running & ~m_stillSlots)});
    } else {
        commands.push_back(command);
    }
}

std::vector<Burst> Mirror::update(const MirrorTarget& target, int baud)
{
    adopt(target);
    Drawing drawing = drawPage(target.project.page(target.page),
                               Scene(target.project, m_assets->catalog, target.state));
    review(drawing);
    Commands commands;
    for (const Command& command : m_sequencer->update(std::move(drawing)))
        route(commands, command);
    return pace(encode(commands, m_crc), *m_model, baud);
}

} // namespace t5
