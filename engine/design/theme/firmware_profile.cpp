#include "engine/design/theme/firmware_profile.h"

#include "engine/design/elements/icon_shape.h"
#include "engine/design/file/project_reader.h"
#include "engine/design/file/project_writer.h"
#include "engine/design/file/property_json.h"
#include "engine/design/model/property.h"
#include "engine/diagnostics/codes.h"
#include "engine/files/files.h"
#include "engine/text/json_text.h"
#include "engine/values/qt_bytes.h"

#include <QDir>
#include <QJsonArray>
#include <QStandardPaths>

#include <mutex>

namespace t5 {

namespace {

/// The first is for those who have changed nothing, and the second for Marlin's own set.
const QStringList& bundledNames()
{
    static const QStringList names{"creality", "marlin", "jyersui", "proui", "mriscoc", "marlinui"};
    return names;
}

Choices choicesOf(const QStringList& keys)
{
    Choices choices;
    for (const QString& key : keys)
        choices.push_back({key, key});
    return choices;
}

class ProfileReader {
public:
    ProfileReader(FirmwareProfile& profile, QString file)
        : m_profile(profile), m_file(std::move(file))
    {
    }

    Result<> read(const QJsonObject& json)
    {
        int library = m_profile.libraries.value(0, -1);
        QString unused;
        take(json, {}, [&](PropertyList& properties) {
            properties.text("title", {}, m_profile.title, TextRole::Name);
            properties.integer("library", {}, library, 0, bankCount - 1);
            properties.text("unused", {}, unused, TextRole::Plain);
        });
        m_profile.icons.removeIf(
            [&](const FirmwareIcon& icon) { return icon.library != m_profile.libraries.value(0); });
        for (FirmwareIcon& inherited : m_profile.icons)
            inherited.library = library;
        m_profile.libraries.clear();
        readLibrary(json, library);
        for (FirmwareIcon& icon : m_profile.icons)
            icon.isUsed = !isAmong(icon.number, unused);
        for (const QJsonValue other : json["otherLibraries"].toArray()) {
            take(other, "otherLibraries", [&](PropertyList& properties) {
                properties.integer("library", {}, library = -1, 0, bankCount - 1);
            });
            readLibrary(other.toObject(), library);
        }
        readPictures(json);
        readCaptions(json);
        if (!m_fault.isEmpty())
            return fail(codes::firmwareInvalid, m_file,
                        fill(Tr::tr("%1. Correct the profile."), m_fault));

        QJsonObject design = json["design"].toObject();
        design.insert("format", projectFormatName);
        design.insert("version", projectFormatVersion);
        design.insert("name", m_profile.title);
        return projectFromJson(design, m_file).map([this](ParsedProject parsed) {
            m_profile.design = std::move(parsed.project);
            m_profile.design.panel = panelPresets().front().settings;
        });
    }

private:
    /// Such as "3 7-9".
    static bool isAmong(int number, const QString& ranges)
    {
        return std::ranges::any_of(ranges.split(' ', Qt::SkipEmptyParts),
                                   [number](const QString& range) {
                                       return number >= range.section('-', 0, 0).toInt() &&
                                              number <= range.section('-', -1).toInt();
                                   });
    }

    void take(const QJsonValue& json, const QString& list,
              const std::function<void(PropertyList&)>& describe)
    {
        PropertyList properties;
        describe(properties);
        for (const PropertyRow& row : properties.rows()) {
            const QString key = toQString(row.key);
            const auto value = json[key].isUndefined()
                                   ? fromJson(row.kind, toJson(row.kind, row.value))
                                   : fromJson(row.kind, json[key]);
            if (value)
                properties.set(row.key, *value);
            else if (m_fault.isEmpty())
                m_fault = fill("%1%2 %3", list.isEmpty() ? list : list + ": ", key, value.error());
        }
    }

    void readLibrary(const QJsonObject& json, int library)
    {
        static const Choices roles =
            choicesOf({"symbol", "tile", "button", "logo", "bar", "panel"});
        static const Choices tones = choicesOf({"plain", "hot", "cold", "good", "bad", "warn"});
        m_profile.libraries << library;
        for (const QJsonValue each : json["icons"].toArray()) {
            FirmwareIcon icon;
            icon.library = library;
            take(each, "icons", [&](PropertyList& properties) {
                properties.integer("number", {}, icon.number = -1, 0, iconSlotCount - 1);
                properties.text("name", {}, icon.name, TextRole::Name);
                properties.integer("width", {}, icon.size.width, 1, 272);
                properties.integer("height", {}, icon.size.height, 1, 480);
                properties.text("use", {}, icon.use, TextRole::Plain);
                properties.integer("selects", {}, icon.selects, -1, iconSlotCount - 1);
                properties.choice("role", {}, icon.role, roles);
                properties.choice("tone", {}, icon.tone, tones);
                properties.text("symbol", {}, icon.symbol, TextRole::Symbol);
                properties.text("text", {}, icon.text, TextRole::Plain);
                properties.integer("captionTop", {}, icon.captionTop, 0, 480);
                properties.integer("turn", {}, icon.turn, 0, 359);
            });
            m_profile.icons.removeIf([&](const FirmwareIcon& other) {
                return other.library == library && other.number == icon.number;
            });
            m_profile.icons << icon;
        }
        std::ranges::sort(m_profile.icons, {}, [](const FirmwareIcon& icon) {
            return std::pair(icon.library, icon.number);
        });
    }

    void readPictures(const QJsonObject& json)
    {
        if (json.contains("pictures"))
            m_profile.pictures.clear();
        for (const QJsonValue each : json["pictures"].toArray()) {
            take(each, "pictures",
                 [&picture = m_profile.pictures.emplace_back()](PropertyList& properties) {
                     properties.integer("number", {}, picture.number, 0, bankCount - 1);
                     properties.text("name", {}, picture.name, TextRole::Name);
                 });
        }
    }

    void readCaptions(const QJsonObject& json)
    {
        static const Choices grounds = choicesOf({"row", "title", "tile", "selected", "popup"});
        if (json.contains("captions"))
            m_profile.captions.clear();
        for (const QJsonValue each : json["captions"].toArray()) {
            take(each, "captions",
                 [&caption = m_profile.captions.emplace_back()](PropertyList& properties) {
                     properties.integer("picture", {}, caption.picture, 0, bankCount - 1);
                     properties.area(caption.area);
                     properties.text("text", {}, caption.text, TextRole::Plain);
                     properties.choice("on", {}, caption.ground, grounds);
                 });
        }
        m_profile.captions.removeIf([this](const FirmwareCaption& caption) {
            return std::ranges::count(m_profile.pictures, caption.picture,
                                      &FirmwarePicture::number) == 0;
        });
    }

    FirmwareProfile& m_profile;
    QString m_file;
    QString m_fault;
};

Result<FirmwareProfile> readProfile(const QString& name, int depth)
{
    constexpr int mostAncestors = 8;
    const bool isPath = name.endsWith(".json", Qt::CaseInsensitive);
    const QString file = isPath ? name
                                : (bundledNames().contains(name.toLower())
                                       ? ":/firmware/" + name.toLower()
                                       : FirmwareProfile::userFolder() + '/' + name) +
                                      ".json";
    if (!isPath && !QFile::exists(file))
        return fail(
            codes::firmwareInvalid, name,
            fill(Tr::tr("There is no such firmware. Choose one of %1, or put its profile into %2."),
                 FirmwareProfile::names().join(", "), FirmwareProfile::userFolder()));
    const auto json = readFile(file, 4 * megabyte).and_then([&](const Bytes& contents) {
        return parseJson(contents, file);
    });
    if (!json)
        return Failure(json.error());
    if ((*json)["format"] != "t5studio-firmware" || depth > mostAncestors)
        return fail(codes::firmwareInvalid, file,
                    Tr::tr("It lacks \"format\": \"t5studio-firmware\", or it extends itself. "
                           "Correct the profile."));
    auto profile = json->contains("extends") ? readProfile((*json)["extends"].toString(), depth + 1)
                                             : FirmwareProfile();
    if (!profile)
        return profile;
    profile->name = name;
    return ProfileReader(*profile, file).read(*json).map([&] { return std::move(*profile); });
}

} // namespace

QString FirmwareProfile::userFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
           "/t5studio/firmware";
}

QStringList FirmwareProfile::names()
{
    QStringList all = bundledNames();
    for (const QFileInfo& file : QDir(userFolder()).entryInfoList({"*.json"}, QDir::Files))
        all << file.completeBaseName();
    all.removeDuplicates();
    return all;
}

Result<FirmwareProfile::Ref> FirmwareProfile::load(const QString& name)
{
    static std::mutex mutex;
    static QHash<QString, Ref> known;
    const std::scoped_lock lock(mutex);
    if (known.contains(name))
        return known[name];
    return readProfile(name, 0).map([&](FirmwareProfile profile) {
        return known[name] = std::make_shared<const FirmwareProfile>(std::move(profile));
    });
}

FirmwareProfile::Ref FirmwareProfile::of(const Project& project)
{
    return project.theme.firmware.isEmpty() ? nullptr
                                            : load(project.theme.firmware).value_or(nullptr);
}

const FirmwareIcon* FirmwareProfile::icon(int library, int number) const
{
    const auto found = std::ranges::find_if(icons, [=](const FirmwareIcon& each) {
        return each.library == library && each.number == number;
    });
    return found == icons.end() ? nullptr : &*found;
}

const FirmwareIcon* FirmwareProfile::icon(const Project& project, const LibraryAsset& library,
                                          int number) const
{
    const bool standsIn =
        !libraries.contains(library.bank) &&
        std::ranges::count(project.libraries, libraries.front(), &LibraryAsset::bank) == 0;
    return icon(standsIn ? libraries.front() : library.bank, number);
}

Color FirmwareProfile::colorOf(Ground ground, const PrinterTheme& theme) const
{
    if (ground == Ground::Tile || ground == Ground::SelectedTile)
        return (ground == Ground::Tile ? theme.tile : theme.selectedTile).own;
    const NamedColor* own = findNamed(design.colors, ground == Ground::Title   ? "Title bar"
                                                     : ground == Ground::Popup ? "Popup"
                                                                               : "Background");
    return own != nullptr ? own->color.own : design.resolve({black, "Background"});
}

bool FirmwareProfile::filtersIcons() const
{
    return std::ranges::any_of(design.screens.front().elements, [](const Element& element) {
        const auto* icon = element.shape.as<IconShape>();
        return icon != nullptr && icon->transparency.filter != Transparency::Filter::None;
    });
}

} // namespace t5
