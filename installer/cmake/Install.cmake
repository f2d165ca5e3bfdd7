include(GNUInstallDirs)

set(share ${PROJECT_SOURCE_DIR}/installer/share)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS tourwright-cli)
install(FILES ${share}/tourwright.1 ${share}/tourwright-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${share}/tourwright-cli.bash DESTINATION ${data}/bash-completion/completions RENAME tourwright-cli)
install(FILES README.md LICENSE ${share}/copyright DESTINATION ${data}/doc/tourwright)
install(DIRECTORY docs DESTINATION ${data}/doc/tourwright)
install(DIRECTORY resources/demo DESTINATION ${data}/doc/tourwright/resources)

if(TOURWRIGHT_WINDOW)
    install(TARGETS tourwright)
    install(FILES ${share}/org.tourwright.Tourwright.desktop DESTINATION ${data}/applications)
    install(FILES ${share}/org.tourwright.Tourwright.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES ${share}/tourwright-mime.xml DESTINATION ${data}/mime/packages RENAME tourwright.xml)
    install(FILES resources/icons/tourwright.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
endif()
