#include "engine/design/file/project_writer.h"

#include "engine/design/elements/shape_types.h"
#include "engine/design/file/property_json.h"
#include "engine/design/model/element_tree.h"
#include "engine/text/json_text.h"
#include "engine/values/qt_bytes.h"

#include <QJsonArray>

namespace t5 {
namespace {

template <class Record>
QJsonObject recordToJson(const Record& record);

template <class Record>
void putList(QJsonObject& object, const QString& key, const QList<Record>& records)
{
    QJsonArray array;
    for (const Record& record : records)
        array.append(recordToJson(record));
    if (!array.isEmpty())
        object[key] = array;
}

template <class Record>
void putUnlessDefault(QJsonObject& object, const QString& key, const Record& record)
{
    if (record != Record{})
        object[key] = recordToJson(record);
}

bool isBlank(const PropertyValue& value)
{
    return value == PropertyValue(false) || value == PropertyValue(QString()) ||
           value == PropertyValue(Overrides());
}

/// Leaves out what is off or empty by default, which would otherwise be most of the file.
void putRows(QJsonObject& object, const std::vector<PropertyRow>& rows,
             const std::vector<PropertyRow>& defaults)
{
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const QString key = toQString(rows[i].key);
        if (rows[i].kind.type == PropertyKind::Type::Records) {
            if (rows[i].value != defaults[i].value)
                object[key] = QJsonArray();
            visitRecords(rows[i].value,
                         [&](const auto& records) { putList(object, key, records); });
        } else if (!rows[i].isInherited && (rows[i].value != defaults[i].value ||
                                            !(rows[i].isRare || isBlank(rows[i].value)))) {
            object[key] = toJson(rows[i].kind, rows[i].value);
        }
    }
}

template <class Record>
QJsonObject recordToJson(const Record& record)
{
    QJsonObject object = record.unknown;
    if constexpr (std::is_same_v<Record, Element>) {
        object["type"] = toQString(record.shape.key());
        putRows(object, propertiesOf(record),
                propertiesOf(Element{makeShape(record.shape.key()).value_or(record.shape)}));
        if (const ElementList* children = childrenOf(record))
            putList(object, "elements", *children);
    } else {
        putRows(object, propertiesOf(record), propertiesOf(Record{}));
    }
    if constexpr (std::is_same_v<Record, Page>) {
        putList(object, "elements", record.elements);
        putList(object, "guides", record.guides);
    }
    if constexpr (std::is_same_v<Record, LibraryAsset>)
        putList(object, "icons", record.icons);
    if constexpr (std::is_same_v<Record, FontAsset>) {
        putUnlessDefault(object, "typeface", record.typeface);
        putUnlessDefault(object, "wideTypeface", record.wideTypeface);
        putList(object, "slots", record.savedSlots);
        putList(object, "glyphs", record.glyphs);
    }
    return object;
}

} // namespace

QJsonObject projectToJson(const Project& project)
{
    QJsonObject object = recordToJson(project);
    object["format"] = projectFormatName;
    object["version"] = projectFormatVersion;
    object["panel"] = recordToJson(project.panel);
    object["languages"] = QJsonArray::fromStringList(project.languages);
    putList(object, "colors", project.colors);
    putList(object, "textStyles", project.textStyles);
    putList(object, "variables", project.variables);
    putList(object, "pictures", project.pictures);
    putList(object, "iconLibraries", project.libraries);
    putList(object, "components", project.components);
    putList(object, "screens", project.screens);

    putUnlessDefault(object, "font", project.font);
    putUnlessDefault(object, "config", project.config);
    putUnlessDefault(object, "theme", project.theme);
    putList(object, "kernelFiles", project.kernelFiles);
    putList(object, "cardFiles", project.cardFiles);

    QJsonArray reserved;
    for (int bank = 0; bank < bankCount; ++bank) {
        if (project.reservedBanks.test(static_cast<std::size_t>(bank)))
            reserved.append(bank);
    }
    if (!reserved.isEmpty())
        object["reservedBanks"] = reserved;

    QJsonObject translations;
    for (const auto [text, byLanguage] : project.translations.asKeyValueRange())
        translations[text] = toJson({PropertyKind::Type::Texts}, byLanguage);
    if (!translations.isEmpty())
        object["translations"] = translations;
    return object;
}

Bytes serializeProject(const Project& project)
{
    return formatJson(projectToJson(project));
}

} // namespace t5
