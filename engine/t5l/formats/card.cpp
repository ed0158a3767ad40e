#include "engine/t5l/formats/card.h"

#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/t5l/formats/file_kinds.h"
#include "engine/t5l/formats/program.h"

namespace t5::t5l {

namespace {

Size commonestSize(const Icl& images)
{
    std::map<std::pair<int, int>, int> counts;
    Size commonest;
    for (int most = 0; const auto& [id, image] : images) {
        if (++counts[{image.size.width, image.size.height}] > most) {
            ++most;
            commonest = image.size;
        }
    }
    return commonest;
}

} // namespace

Result<CardRef> Card::read(const DwinSet& set, Backgrounds backgrounds)
{
    // That kernel's font has fewer sizes, and its sets have no layout.
    constexpr std::size_t taFontBytes = 329'360;
    if (const SetFile* font = findFile(set, FileKind::Data, 0);
        font != nullptr && font->contents.size() == taFontBytes &&
        findFile(set, FileKind::Data, displaySlot) == nullptr)
        return foreignPanel(set.pathOf(*font), taPanelName);
    auto card = std::make_shared<Card>();
    card->set = set;
    if (const SetFile* file = findFile(set, FileKind::Config)) {
        auto read = Config::read(file->contents, set.pathOf(*file));
        if (!read)
            return Failure(read.error());
        card->config = std::move(*read);
    } else if (const SetFile* music = findFile(set, FileKind::Music);
               music != nullptr && backgrounds == Backgrounds::Guessed) {
        // Its panel keeps the settings that it has, and was presumably set up for this file.
        card->config.playMusicFrom(leadingNumber(music->name).value_or(0));
    }
    for (const SetFile& file : set.files) {
        if (const auto added = card->add(file, set.pathOf(file)); !added)
            return Failure(added.error());
    }
    if (findFile(set, FileKind::Config) == nullptr && backgrounds == Backgrounds::Guessed)
        card->guessBackgroundSlot();
    card->measureScreen();
    for (const auto& [page, records] : card->displays) {
        for (const DisplayRecord& record : records) {
            if (record.type() == DrawingArea::type)
                card->drawingLists.insert(std::get<DrawingArea>(record.display()).vp);
        }
    }
    return card;
}

void Card::guessBackgroundSlot()
{
    // Large enough for a screen, and so not icons.
    constexpr Size smallestPage{240, 240};
    const auto areaOf = [](const auto& library) { return commonestSize(library.second).area(); };
    const auto usual = libraries.find(config.backgroundSlot());
    const auto largest = std::ranges::max_element(libraries, {}, areaOf);
    if ((usual == libraries.end() || areaOf(*usual) < smallestPage.area()) &&
        largest != libraries.end() && areaOf(*largest) >= smallestPage.area())
        config.setBackgroundSlot(largest->first);
}

Result<> Card::add(const SetFile& file, const QString& path)
{
    constexpr std::size_t databaseBytes = 4096;
    const int slot = leadingNumber(file.name).value_or(0);
    const FileKind kind = kindOf(file.name);
    if (kind == FileKind::Images)
        return readIcl(file.contents, path).map([&](Icl images) {
            libraries[slot] = std::move(images);
        });
    if (kind == FileKind::Database)
        databases[static_cast<std::size_t>(slot) * databaseBytes] = file.contents;
    if (auto& code = isByteCode(file.name) ? byteCode : program;
        kind == FileKind::Program && !code && !whyNotRun(file.name, file.contents))
        code = std::make_shared<const Bytes>(file.contents);
    if (kind == FileKind::Music && slot == config.musicSlot())
        sounds = readWae(file.contents, path).value_or(Wae());
    if (kind != FileKind::Data)
        return {};
    if (slot == touchSlot)
        return readTouchFile(file.contents, path).map([this](TouchFile controls) {
            touches = std::move(controls);
        });
    if (slot == displaySlot)
        return readDisplayFile(file.contents, path).map([this](DisplayFile controls) {
            displays = std::move(controls);
        });
    if (slot != config.valuesSlot())
        return fonts.add(slot, file.contents, path);
    values = file.contents;
    return {};
}

void Card::measureScreen()
{
    constexpr int longestSide = 2048;
    const auto backgrounds = libraries.find(config.backgroundSlot());
    const Size size = backgrounds != libraries.end() && !backgrounds->second.empty()
                          ? commonestSize(backgrounds->second)
                          : turned(config.resolution().value_or(Size{800, 480}), config.rotation());
    m_screenSize = {std::clamp(size.width, 1, longestSide),
                    std::clamp(size.height, 1, longestSide)};
}

std::set<int> Card::pages() const
{
    std::set<int> all;
    if (const auto backgrounds = libraries.find(config.backgroundSlot());
        backgrounds != libraries.end()) {
        for (const auto& [page, image] : backgrounds->second)
            all.insert(page);
    }
    for (const auto& [page, records] : displays)
        all.insert(page);
    for (const TouchControl& control : touches)
        all.insert(control.page);
    return all;
}

std::span<const DisplayRecord> Card::displaysOn(int page) const
{
    const auto found = displays.find(page);
    return found == displays.end() ? std::span<const DisplayRecord>() : found->second;
}

const PackedIcon* Card::find(int slot, int id) const
{
    const auto library = libraries.find(slot);
    return library != libraries.end() && library->second.contains(id) ? &library->second.at(id)
                                                                      : nullptr;
}

void Card::makeRoom(std::int64_t pixels) const
{
    constexpr std::int64_t mostPixels = 24'000'000;
    constexpr std::int64_t entryCost = 64;
    if (m_cachedPixels > mostPixels) {
        m_images.clear();
        m_glyphs.clear();
        m_cachedPixels = 0;
    }
    m_cachedPixels += pixels + entryCost;
}

Card::Image Card::image(int slot, int id) const
{
    const PackedIcon* stored = find(slot, id);
    if (stored == nullptr)
        return nullptr;
    const std::scoped_lock lock(m_cacheLock);
    if (!m_images.contains({slot, id})) {
        auto decoded = decodeJpeg(stored->jpeg);
        makeRoom(decoded ? decoded->size().area() : 0);
        m_images[{slot, id}] =
            decoded ? std::make_shared<const Surface>(std::move(*decoded)) : nullptr;
    }
    return m_images[{slot, id}];
}

std::shared_ptr<const Glyph> Card::glyph(const GlyphRequest& request) const
{
    const std::array key{request.slot, static_cast<int>(request.encoding), int{request.code},
                         request.cell.width, request.cell.height};
    const std::scoped_lock lock(m_cacheLock);
    if (!m_glyphs.contains(key)) {
        makeRoom(request.cell.area());
        m_glyphs[key] = std::make_shared<const Glyph>(fonts.glyph(request));
    }
    return m_glyphs[key];
}

} // namespace t5::t5l
