#include "engine/t5l/compile/set_writer.h"

#include "engine/files/file_names.h"
#include "engine/t5l/compile/card_files.h"
#include "engine/t5l/compile/host.h"
#include "engine/t5l/formats/checksum_file.h"

#include <ranges>

namespace t5::t5l {

SetWriter::SetWriter(Build& build)
    : m_build(build), m_kept(*build.pixels.kept), m_isImported(isImported(build.project)),
      m_set(m_kept.set)
{
}

const SetFile* SetWriter::find(FileKind kind, int slot) const
{
    const auto files = std::views::reverse(m_kept.set.files);
    const auto found = std::ranges::find_if(files, [&](const SetFile& file) {
        return kindOf(file.name) == kind && leadingNumber(file.name) == slot;
    });
    return found != files.end() ? &*found : nullptr;
}

ByteView SetWriter::contentsOf(FileKind kind, int slot) const
{
    return find(kind, slot) != nullptr ? ByteView(find(kind, slot)->contents) : ByteView();
}

void SetWriter::put(FileKind kind, int slot, const QString& newName, Bytes contents, bool isEmpty)
{
    if (const SetFile* old = find(kind, slot); old != nullptr || !isEmpty || !m_isImported)
        putFile(m_set, old != nullptr ? old->name : newName, std::move(contents));
}

void SetWriter::putBackgrounds(const Icl& images)
{
    const int slot = m_kept.config.backgroundSlot();
    Bytes file = writeIcl(images, contentsOf(FileKind::Images, slot));
    const auto lastOf = [slot](ByteView bytes) {
        return slot + static_cast<int>(bytes.size() / slotBytes);
    };
    // A set that went past the end already is for a panel with more.
    if (lastOf(contentsOf(FileKind::Images, slot)) < slotCount)
        m_slotsLacking = std::max(0, lastOf(ByteView(file).subspan(1)) + 1 - slotCount);
    put(FileKind::Images, slot, fill("%1.icl", slot), std::move(file), images.empty());
}

int SetWriter::addIcons(const Icl& images)
{
    // Below it are the font, the controls and the power-on values.
    constexpr int firstSpareSlot = 23;
    Bytes file = writeIcl(images);
    const auto count = static_cast<int>((file.size() + slotBytes - 1) / slotBytes);
    const auto firstFreeFrom = [&](int slot) {
        while (std::ranges::any_of(m_set.files, [&](const SetFile& other) {
            return slotsOf(other.name, other.contents.size())
                .value_or(BankRange{-1, -1})
                .overlaps({slot, slot + count - 1});
        }))
            ++slot;
        return slot;
    };
    int slot = firstFreeFrom(std::max(firstSpareSlot, m_kept.config.backgroundSlot()));
    if (slot + count > slotCount)
        slot = firstFreeFrom(firstSpareSlot);
    m_slotsLacking = std::max(m_slotsLacking, slot + count - slotCount);
    m_set.files.push_back({fill("%1.icl", slot), std::move(file)});
    return slot;
}

void SetWriter::putControls(const DisplayFile& displays, const TouchFile& touches, int highestPage)
{
    put(FileKind::Data, touchSlot, "13TouchFile.bin",
        writeTouchFile(touches, contentsOf(FileKind::Data, touchSlot)), touches.empty());
    put(FileKind::Data, displaySlot, "14ShowFile.bin",
        writeDisplayFile(displays, highestPage, contentsOf(FileKind::Data, displaySlot)),
        std::ranges::all_of(std::views::values(displays), &std::vector<DisplayRecord>::empty));
}

bool SetWriter::putValues()
{
    const int slot = m_kept.config.valuesSlot();
    Ram stored;
    stored.write({}, m_kept.values);
    for (const Variable& variable : std::as_const(m_build.project.variables)) {
        const auto range = wordsOf(variable);
        const ByteView bytes =
            range ? stored.bytes(range->start, 2 * static_cast<std::size_t>(range->words))
                  : ByteView();
        if (m_isImported && std::ssize(bytes) / 2 >= range.value_or(VpRange{{}, 1}).words &&
            initialIn(variable, bytes) == variable.format(variable.initialValue()))
            m_build.keptValues[range->start].assign(bytes.begin(), bytes.end());
    }

    Writes writes = writesFor(m_build, {});
    if (m_build.project.languages.size() == 1)
        writes.erase(m_build.own.language());
    std::erase_if(writes, [&](const auto& write) {
        return std::ranges::equal(write.second, stored.bytes(write.first, write.second.size()));
    });
    // The DGUS tool adds four bytes.
    Bytes file = find(FileKind::Data, slot) != nullptr ? m_kept.values : Bytes(Ram::size + 4);
    for (const auto& [address, bytes] : writes) {
        const std::size_t at = 2 * static_cast<std::size_t>(address);
        file.resize(std::max(file.size(), at + bytes.size()));
        std::ranges::copy(bytes, &file[at]);
    }
    put(FileKind::Data, slot, fill("%1_Config.bin", slot), std::move(file), writes.empty());
    return !writes.empty();
}

void SetWriter::putFont(Bytes font)
{
    put(FileKind::Data, 0, "0_DWIN_ASC.HZK", std::move(font));
}

std::vector<SetFile> SetWriter::finish() &&
{
    const Project& project = m_build.project;
    const SetFile* config = findFile(m_kept.set, FileKind::Config);
    if (project.config.isShipped)
        putFile(m_set, config != nullptr ? config->name : "T5LCFG.CFG",
                configFor(project.panel, m_kept).bytes());
    std::erase_if(m_set.files, [&](const SetFile& file) {
        return (kindOf(file.name) == FileKind::Config && !project.config.isShipped) ||
               (kindOf(file.name) == FileKind::Checksums && !project.panel.hasCrcFile);
    });
    if (project.panel.hasCrcFile &&
        (m_set.files != m_kept.set.files || !project.program.isEmpty() ||
         findFile(m_set, FileKind::Checksums) == nullptr))
        addChecksumFile(m_set);
    std::ranges::sort(m_set.files, {}, &SetFile::name);
    return std::move(m_set.files);
}

} // namespace t5::t5l
