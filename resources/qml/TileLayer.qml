import QtQuick
import QtLocation
import QtPositioning

// A plugin's parameters cannot change, so the map is made anew for each server.
Loader {
    id: tiles

    property string address
    property string userAgent
    property string cacheFolder
    property real zoom: 3
    property geoCoordinate centre
    property color ground

    active: false

    sourceComponent: Item {
        Map {
            // With no size it fetches nothing, so none of the plugin's own servers is ever asked.
            readonly property bool onOurServer: activeMapType.style === MapType.CustomMap

            width: onOurServer ? parent.width : 0
            height: onOurServer ? parent.height : 0
            zoomLevel: tiles.zoom
            center: tiles.centre
            color: tiles.ground
            copyrightsVisible: false

            onSupportedMapTypesChanged: {
                for (const type of supportedMapTypes) {
                    if (type.style === MapType.CustomMap)
                        activeMapType = type
                }
            }

            plugin: Plugin {
                name: "osm"

                PluginParameter { name: "osm.useragent"; value: tiles.userAgent }
                PluginParameter { name: "osm.mapping.custom.host"; value: tiles.address }
                PluginParameter { name: "osm.mapping.providersrepository.disabled"; value: true }
                PluginParameter { name: "osm.mapping.prefetching_style"; value: "NoPrefetching" }
                PluginParameter { name: "osm.mapping.cache.directory"; value: tiles.cacheFolder }
                PluginParameter { name: "osm.mapping.cache.disk.cost_strategy"; value: "bytesize" }
                PluginParameter { name: "osm.mapping.cache.disk.size"; value: 500000000 }
            }
        }
    }
}
