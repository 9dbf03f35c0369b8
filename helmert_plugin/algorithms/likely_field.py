from qgis.core import QgsProcessingParameterField


class LikelyField:
    @staticmethod
    def parameter(name, label, layer, names):
        return QgsProcessingParameterField(name, label, None, layer)
