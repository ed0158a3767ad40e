#include "engine/t5l/emulator/page_effects.h"

#include "engine/t5l/protocol/system_variables.h"

namespace t5::t5l {

bool PageEffects::follow(Machine& machine)
{
    bool hasCommanded = false;
    const bool isNewPage = std::exchange(m_pageChanges, machine.pageChanges) != machine.pageChanges;
    for (const DisplayRecord& record : machine.card->displaysOn(machine.page)) {
        const bool writes = record.type() == ProgressBar::type ||
                            (isNewPage && record.type() == DataTransfer::type);
        const auto display = writes ? record.display(machine.ram) : std::nullopt;
        if (!display)
            continue;
        if (const auto* transfer = std::get_if<DataTransfer>(&*display)) {
            // The length word counts the VP and the flag too.
            const int words = std::max(0, static_cast<int>(record.description().size()) / 2 - 2);
            machine.ram.write(transfer->vp,
                              ByteView(transfer->data).first(2 * static_cast<std::size_t>(words)));
            hasCommanded = hasCommanded || transfer->vp < system::firstUserVariable;
            if (transfer->uploadFlag == DataTransfer::uploading && words > 0)
                machine.upload(transfer->vp, words);
        } else if (const auto& bar = std::get<ProgressBar>(*display); bar.flags >= 0x80) {
            machine.ram.setWord(bar.percent, interpolate(readPart(machine.ram, bar.vp, bar.part),
                                                         bar.minimum, bar.maximum, 0, 100));
        }
    }
    return hasCommanded;
}

} // namespace t5::t5l
