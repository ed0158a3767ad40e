#include "engine/diagnostics/tr.h"
#include "engine/t5l/emulator/panel.h"
#include "engine/t5l/protocol/system_variables.h"
// The part of the panel that carries out the system variables.

namespace t5::t5l {

bool Panel::takeRequest(Vp vp, unsigned key, unsigned mask)
{
    const unsigned word = ram().word(vp);
    if ((word & mask) == key)
        m_machine.ram.setWord(vp, static_cast<int>(word & ~mask));
    return (word & mask) == key;
}

void Panel::obey()
{
    constexpr unsigned highByte = 0xFF00;
    Ram& ram = m_machine.ram;
    // First, since a touch control may write any of the others.
    if (takeRequest(system::touchSimulation, 0x5AA5))
        simulateTouch();

    if (const bool writes = takeRequest(system::norFlash, 0xA500, highByte);
        writes || takeRequest(system::norFlash, 0x5A00, highByte))
        accessNorFlash(writes);
    if (takeRequest(system::programUpdate, 0x5A00, highByte))
        storeProgram();
    if (takeRequest(system::externalFlash, 0x5A00, highByte))
        accessFlash();
    if (takeRequest(system::memoryCheck, 0x5A00, highByte))
        checkMemory();
    // After all that is stored, since a program may ask for both within one cycle.
    if (ram.word(system::reset + 1) == 0x5AA5 && takeRequest(system::reset, 0x55AA))
        boot();
    if (takeRequest(system::pageSwitch, 0x5A00, highByte))
        m_machine.showPage(ram.word(system::pageSwitch + 1));
    if (takeRequest(system::configuration, 0x5A00, highByte)) {
        constexpr unsigned writable = 0x1F;
        const unsigned wanted = ram.word(system::configuration + 1);
        if (((wanted ^ m_machine.switches) & 3U) != 0)
            drop(Finding::ScreenTurned,
                 fill(Tr::tr("The screen is turned to %1 degrees. It is shown here as by a viewer "
                             "who turns with it."),
                      90 * (wanted & 3U)));
        m_machine.switches =
            static_cast<std::uint8_t>((m_machine.switches & ~writable) | (wanted & writable));
    }
    // The clock's chip is on the pins of the 8051 core, so a program there has to serve it.
    if (m_machine.hasProtocol && takeRequest(system::setClock, 0x5AA5)) {
        const ByteView parts = ram.bytes(system::setClock + 1, 6);
        if (const QDateTime time({2000 + parts[0], parts[1], parts[2]},
                                 {parts[3], parts[4], parts[5]}, Qt::UTC);
            time.isValid())
            ram.write(system::clock, clockBytes(time));
    }
    if (takeRequest(system::touchAccess, 0x5AA5) && !m_touch.access(m_machine))
        drop(Finding::BadValue, Tr::tr("The host asks for a touch control that the page does not "
                                       "have, or in an unknown mode."));
    if (takeRequest(system::curveWrite, 0x5AA5))
        writeCurves(ram);
    obeyOutputs();
}

void Panel::obeyOutputs()
{
    constexpr unsigned highByte = 0xFF00;
    for (Vp vp = system::pwmSetup; PwmSetup & setup : m_pwmSetups) {
        if (takeRequest(vp, 0x5A00, highByte))
            setup = {ram().word(vp), ram().word(vp + 1)};
        vp = vp + 2;
    }
    if ((ram().word(system::sound) & 0xFFU) != 0)
        playSound();
    if (takeRequest(system::soundStream, 0x5A00, highByte))
        streamSound();
    m_painting.obey(m_machine.ram, m_machine.pageChanges);
    if (takeRequest(system::bitmapExport, 0x5A00, highByte))
        exportBitmap();
}

void Panel::accessNorFlash(bool writes)
{
    const std::size_t offset = 2 * (readBigEndian(ram().bytes(system::norFlash, 4)) & 0xFFFFFFU);
    const auto vp = static_cast<Vp>(ram().word(system::norFlash + 2));
    const std::size_t count = 2 * std::size_t{ram().word(system::norFlash + 3)};
    if (offset + count > m_norFlash->size() || ram().bytes(vp, count).size() < count) {
        drop(Finding::MemoryRange, Tr::tr("The access runs past the end of the NOR flash or of the "
                                          "variables, and was not made."));
    } else if (writes) {
        auto changed = std::make_shared<Bytes>(*m_norFlash);
        std::ranges::copy(ram().bytes(vp, count),
                          changed->begin() + static_cast<std::ptrdiff_t>(offset));
        m_norFlash = std::move(changed);
    } else {
        m_machine.ram.write(vp, ByteView(*m_norFlash).subspan(offset, count));
    }
}

void Panel::simulateTouch()
{
    enum Mode : std::uint16_t { Press = 1, Release, Hold, Tap };
    const std::uint16_t mode = ram().word(system::touchSimulation + 1);
    const Point point{ram().word(system::touchSimulation + 2),
                      ram().word(system::touchSimulation + 3)};
    if (point.x >> 8 == 0xAA && point.y >> 8 == 0xA5) {
        m_touch.takeKey(static_cast<std::uint16_t>(point.x << 8 | (point.y & 0xFF)), m_machine);
    } else if (point.x >> 8 == 0xFF) {
        m_touch.takeBoundKey(point.x, m_machine);
    } else {
        const auto take = [&](TouchPhase phase) {
            m_painting.take(phase, point, ram());
            m_touch.take(phase, point, m_machine);
        };
        if (mode == Press || mode == Hold || mode == Tap)
            take(mode == Hold ? TouchPhase::Move : TouchPhase::Press);
        if (mode == Release || mode == Tap)
            take(TouchPhase::Release);
    }
}

int Panel::backlight() const
{
    constexpr unsigned dims = 0x04;
    const ByteView levels = ram().bytes(system::backlight, 2);
    const bool isIdle = m_machine.now - m_touch.lastTouch() >=
                        ram().word(system::backlight + 1) * std::chrono::milliseconds(10);
    return std::min<int>(100, levels[(m_machine.switches & dims) != 0 && isIdle ? 1 : 0]);
}

void Panel::showStatus()
{
    constexpr int guiAndOsVersion = 0x4521;
    constexpr int sensitivity = 0x14;
    Ram& ram = m_machine.ram;
    const Size glass =
        card().config.resolution().value_or(turned(card().screenSize(), card().config.rotation()));
    ram.setWord(system::version, guiAndOsVersion);
    ram.write(system::currentPage, wordBytes({page(), 0}));
    ram.setWord(system::currentBacklight, 0x5A00 | backlight());
    setAnalogInputs(m_options.analogInputs);
    ram.setWord(system::sound + 1,
                (ram.word(system::sound + 1) & 0xFF00) | m_machine.speaker.status(m_machine.now));
    ram.write(system::resolution, wordBytes({glass.width, glass.height}));
    ram.write(system::configuration, wordBytes({sensitivity, m_machine.switches}));
}

} // namespace t5::t5l
